#lang racket
;; ~r rounds, pads and groups as its keywords say.
(list (~r pi) (~r 2.5 #:precision 0) (~r 0.125 #:precision 2) (~r 1.005 #:precision 2) (~r 100))
(list (~r 50 #:precision '(= 0)) (~r 1.5 #:precision '(= 3)) (~r -0.0) (~r 1e25) (~r 0.0000001))
(list (~r -3 #:min-width 4) (~r 3 #:sign '+) (~r 0 #:sign '++) (~r -3 #:sign 'parens))
(list (~r 255 #:base '(up 16)) (~r 4.5 #:base 2) (~r 1234567.891 #:groups '(3) #:group-sep ","))
(for/list ([number '(12345 0 99999 0.00012)])
  (~r number #:notation 'exponential #:precision 2))
(~r 1234 #:notation 'exponential #:format-exponent "E")
