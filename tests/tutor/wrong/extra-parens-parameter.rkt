#lang racket
(define (last-one items)
  (if (null? (cdr items))
      (items) ; <- extra-parens
      (last-one (cdr items))))
(last-one '(1 2))
