#lang racket

(define (position-of item items)
  (let search ([left items] [index 0])
    (cond
      [(empty? left) #f]
      [(equal? (first left) item) index]
      [else (search (rest left) (add1 index))])))
