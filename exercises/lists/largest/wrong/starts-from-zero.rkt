#lang racket

(define (largest numbers)
  (foldl (lambda (number best) (if (> number best) number best)) 0 numbers))
