#lang racket

(define (weave left right)
  (if (empty? left)
      right
      (cons (first left) (weave right (rest left)))))
