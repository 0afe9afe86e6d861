;;; Each division gives a quotient and a remainder, for every kind of real.
(defmacro show (&rest forms)
  `(format t "~{~{~s~^ ~}~%~}"
           (list ,@(mapcar (lambda (form) `(multiple-value-list ,form)) forms))))

(show (floor -7 2) (ceiling -7 2) (truncate -7 2) (round -7 2) (round 5 2) (round 7 -2))
(show (floor 5.5) (floor -0.0) (floor 1 0.1) (round 2.5) (round -3.5d0) (ceiling 7/2 1/3))
(show (ffloor -0.5) (ftruncate -0.5) (fceiling -0.5) (fround -0.2) (fround 5 2) (ffloor 7/2))
(show (mod 5.5 2) (mod -4.0 2) (rem -4.0 2) (mod -1/2 3) (mod -5 (expt 10 20)) (floor 1e20))
(show (floor (expt 10 30) -7) (round 1234.5678 0.01) (mod 0.3 0.1) (ceiling 1e-10))
(show (gcd) (gcd -4) (gcd (expt 6 90) (expt 15 70)) (lcm) (lcm 4 -6) (lcm 0 3))
