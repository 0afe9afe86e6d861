#lang racket

(define (position-of item items)
  (if (equal? (first items) item)
      0
      (+ 1 (position-of item (rest items)))))
