;;; Single and double floats keep their precision, and print as they read.
(defmacro show (&rest forms)
  `(format t "~{~{~s~^ ~}~%~}"
           (list ,@(mapcar (lambda (form) `(multiple-value-list ,form)) forms))))

(show (+ 0.1 0.2) (+ 0.1d0 0.2) (* 0 1.5) (+ 0 -0.0) (/ 1 3.0) (* 1e-30 1e-30) (- 0.0))
(show 1e7 9999999.0 0.001 1d-4 123456.789 1.5d10 100d0 1.17549435e-38 3.4e38 1s0 1l0)
(show (float 1/3) (float 1/3 1d0) (float 1d0) (float 0.1 1d0) (rational 0.1) (rationalize 0.1))
(show (rationalize 3.14159) (rationalize -0.75d0) (rationalize pi) (max 1 2.0) (max 3 2.0))
(show (decode-float 1.5) (integer-decode-float -0.1d0) (scale-float 1.0 -3) (float-sign -2.0 3d0))
(show (decode-float 0.0) (integer-decode-float 0.0) (float-digits 1.0) (float-precision 0.0))
(show most-positive-single-float least-positive-normalized-double-float most-negative-fixnum)
(show single-float-epsilon double-float-negative-epsilon (= 0.1 0.1d0) (= 1/2 0.5) (/= 1 2 1))
