;;; Roots, powers and logarithms leave the reals only when they must.
(defmacro show (&rest forms)
  `(format t "~{~{~s~^ ~}~%~}"
           (list ,@(mapcar (lambda (form) `(multiple-value-list ,form)) forms))))

(show (sqrt 16) (sqrt 2d0) (sqrt -4) (sqrt #c(3 4)) (sqrt 1/4) (isqrt (expt 10 41)) (isqrt 24))
(show (expt 0 0) (expt 0.0 0) (expt 2 0.0) (expt 4 1/2) (expt -8 1/3) (expt 2/3 -3) (expt 0 2.0))
(show (expt 1.1 100) (expt 1.1d0 100) (expt 1.05 10) (expt 1.07d0 -3) (expt 1.1 3) (expt 2 0.5d0))
(show (expt #c(1 1) 8) (expt #c(1 1) 2.0) (expt 2 #c(0 1)) (expt -1 (expt 10 30)))
(show (log 8 2) (log 1000 10) (log 125 5) (log 8 2d0) (log 100.0 10) (log -1) (log (expt 10 400)))
(show (log 1000d0 10) (log 1000 10d0) (log 1000.0 10.0) (log 243 3) (log 1/8 2) (log 1000 10.0))
(show (log 2 10) (log 12345 2) (log (expt 2 100) 2) (log (expt 10 400) 10))
(show (exp 1) (exp 1d0) (sin pi) (cos 1) (tan 1d0) (atan 1 2) (asin 1/2) (acos -1) (acosh 0))
(show (sinh 1) (atanh 2) (cis 1) (phase -1) (abs #c(3 4)) (signum #c(3 4)) (sin #c(1d0 1d0)) (asin 2d0))
