;;; Roots and divisions stay exact where they can.
(define (show . values) (write values) (newline))

(show (expt 8 1/3) (expt 4 .5) (expt 2. 0) (expt 1.1 10) (expt 1.1 1000) (exp 0) (* 0 1.5))
(show (1+ 1) (-1+ 1.) (square 1/2) (cube 3) (round->exact 2.5) (integer-round 7 2) (log10 1000))
(call-with-values (lambda () (floor/ -7 2)) show)
(call-with-values (lambda () (truncate/ -7. 2)) show)
(call-with-values (lambda () (exact-integer-sqrt 17)) show)
(show (exact-rational? .5) (finite? +inf.0) (nan? +nan.0) (rationalize 1/3 1/100) (random 1))
