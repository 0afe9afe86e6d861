#lang racket

(define (has-duplicates? items)
  (when (empty? items) #f)
  (if (member (first items) (rest items))
      #t
      (has-duplicates? (rest items))))
