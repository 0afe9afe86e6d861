#lang racket

(define (largest numbers)
  (cond
    [(empty? (rest numbers)) (first numbers)]
    [else
     (define best (largest (rest numbers)))
     (if (> (first numbers) best) (first numbers) best)]))
