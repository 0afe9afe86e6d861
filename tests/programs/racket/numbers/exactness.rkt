#lang racket
;; A result stays exact for as long as it can.
(list (* 0 +inf.0) (/ 0 2.5) (+ 0 -0.0) (- 0 0.0) (/ 1 0.0) (max 3 2.0) (max 1 +nan.0))
(list (expt 0 0.0) (expt 2.0 0) (expt 1 2.5) (expt 0 2.5) (expt 4 1/2) (expt 8 1/3) (expt 4 0.5))
(list (expt 1.1 1000) (expt 1/4 -1/2) (expt 4 3/2) (expt -1 1/2) (expt 2 +i) (expt 1.05 10))
(list (sqrt -2) (sqrt -3+4i) (sqrt (expt 10 40)) (sqrt (+ (expt 10 400) 1)) (sqrt 1/3))
(list (exp 0) (exp 1) (log 1) (log 8 2) (log 1000 10) (log -1) (acos 1) (asin 2) (cosh 0))
(list (atan 0 1) (atan 0 -1) (atan 1 1) (angle -1) (magnitude 3+4i) (make-polar 2 1) (* 2.0 +i))
(list (gcd 1/2 1/3) (gcd 2.0 4) (lcm 1/2) (quotient 7.0 2) (modulo -4.0 2) (numerator 0.5))
(list (round -0.4) (round 1/2) (exact-round 2.5) (exact-floor -0.5) (rationalize 0.3 1/10))
(list (integer-sqrt 17) (integer-sqrt -4) (sgn -2.5) (degrees->radians 33) (radians->degrees 1))
(list (order-of-magnitude 999) (order-of-magnitude 1/100) (bitwise-bit-field 13 1 3))
(quotient/remainder -7 2)
(with-handlers ([exn:fail:contract:divide-by-zero? (lambda (e) 'divided)]) (/ 1.0 0))
