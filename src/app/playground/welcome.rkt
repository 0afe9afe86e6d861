#lang racket
;; Write anything here. Run it, or press Step and watch the cells.

(define (join front back)
  (if (empty? front)
      back
      (cons (first front) (join (rest front) back))))

(define tail (list 'c 'd))
(define whole (join '(a b) tail))

whole
