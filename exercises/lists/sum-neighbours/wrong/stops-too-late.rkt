#lang racket

(define (sum-neighbours numbers)
  (if (empty? numbers)
      '()
      (cons (+ (first numbers) (second numbers))
            (sum-neighbours (rest numbers)))))
