#lang racket

(define (count-atoms tree)
  (cond
    [(empty? tree) 0]
    [(pair? tree) (+ (count-atoms (first tree)) (count-atoms (rest tree)))]
    [else 1]))
