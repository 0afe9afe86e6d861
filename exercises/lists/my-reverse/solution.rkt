#lang racket

(define (my-reverse items)
  (let move ([left items] [reversed '()])
    (if (empty? left)
        reversed
        (move (rest left) (cons (first left) reversed)))))
