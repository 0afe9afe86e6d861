;;; A complex number is rational in both parts or a float in both.
(defmacro show (&rest forms)
  `(format t "~{~{~s~^ ~}~%~}"
           (list ,@(mapcar (lambda (form) `(multiple-value-list ,form)) forms))))

(show (complex 1 0) (complex 1 0.0) (complex 1.0) (complex 1/2 2d0) (* #c(0 1) #c(0 1)))
(show (/ #c(1 2) #c(3 4)) (/ #c(1.0 2.0) #c(3.0 4.0)) (/ 2 #c(1 1)) (+ #c(1 2) 0.5) (- #c(1 2)))
(show (realpart #c(1 2)) (imagpart 1.5) (conjugate #c(1 2)) (= #c(1.0 0.0) 1) (zerop #c(0.0 0.0)))
