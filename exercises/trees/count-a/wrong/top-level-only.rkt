#lang racket

(define (count-a value)
  (if (list? value) (count (lambda (item) (eq? item 'a)) value) 0))
