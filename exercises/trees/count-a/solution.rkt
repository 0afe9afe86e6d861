#lang racket

(define (count-a value)
  (cond
    [(pair? value) (+ (count-a (car value)) (count-a (cdr value)))]
    [(eq? value 'a) 1]
    [else 0]))
