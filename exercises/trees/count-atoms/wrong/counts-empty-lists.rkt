#lang racket

(define (count-atoms tree)
  (cond
    [(empty? tree) 0]
    [(pair? (first tree)) (+ (count-atoms (first tree)) (count-atoms (rest tree)))]
    [else (+ 1 (count-atoms (rest tree)))]))
