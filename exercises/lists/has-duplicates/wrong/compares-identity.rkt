#lang racket

(define (has-duplicates? items)
  (and (pair? items)
       (or (memq (first items) (rest items))
           (has-duplicates? (rest items)))))
