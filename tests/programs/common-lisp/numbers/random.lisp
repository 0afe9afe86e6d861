;;; A fresh world draws the numbers that a fresh SBCL does, and a copied state repeats them.
(defmacro show (&rest forms)
  `(format t "~{~{~s~^ ~}~%~}"
           (list ,@(mapcar (lambda (form) `(multiple-value-list ,form)) forms))))

(show (random 100) (random 100) (random 10) (random 6) (random 1.0) (random 1d0) (random 1000000))
(show (random 16) (random 1) (random 100) (random (expt 2 32)) (random (expt 10 12)))
(let ((copy (make-random-state)))
  (show (= (random 1000000) (random 1000000 copy)) (random-state-p copy)))
