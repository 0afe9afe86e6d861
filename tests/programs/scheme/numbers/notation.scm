;;; Floats are written with no zero before or after the point.
(define (show . values) (write values) (newline))

(show .5 -.05 2. 100. 0. -0. 1e17 1e18 1e-17 1.2e-17 .0012345678901234567 10.05)
(show +i 1-i (make-rectangular 1 2.) (sqrt -2) (* 2. +i) (number->string 10.25 2))
(show (string->number "#xff") (string->number "1e2") (string->number "f" 16) (string->number "-"))
