#lang racket
(define p (delay (+ 1 2)))
p
(force p)
p
