#lang racket

(define (my-flatten tree)
  (if (list? tree)
      (append-map my-flatten tree
      (list tree)))
