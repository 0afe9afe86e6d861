#lang racket
(define (search n found)
  (when (> (* n n) 50) (found n))
  (search (+ n 1) found))
(call/cc (lambda (k) (search 0 k)))
