#lang racket
(define (my-map f items)
  (cons (f (car items))
        (my-map f (cdr items)))) ; <- missing-base-case
(my-map add1 '(1 2))
