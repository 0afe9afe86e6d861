#lang racket

(define (my-reverse items)
  (when (empty? items)
    '())
  (append (my-reverse (rest items) (list (first items)))))
