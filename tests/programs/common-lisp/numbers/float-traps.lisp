;;; A float operation with no finite result signals the condition that names why.
(defmacro show (&rest forms)
  `(format t "~{~{~s~^ ~}~%~}"
           (list ,@(mapcar (lambda (form) `(multiple-value-list ,form)) forms))))

(defun trap (function &rest arguments)
  (handler-case (apply function arguments)
    (arithmetic-error (condition) (type-of condition))))

(show (trap #'/ 1.0 0) (trap #'/ 1 0.0) (trap #'/ 0.0 0.0) (trap #'mod 1 0) (trap #'log 0))
(show (trap #'* 1e30 1e30) (trap #'expt 2.0 200) (trap #'float (expt 10 50)) (trap #'exp 100))
(show (trap #'expt 0 -1) (trap #'* 1d30 1e30) (trap #'atanh 1) (trap #'floor 1.5 0))
