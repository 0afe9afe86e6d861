#lang racket

(define total 0)

(define (depth n)
  (cond
    [(zero? n) '()]
    [else (cons n (depth (- n 1)))]))

(let ([items (map (lambda (n) (/ n 3)) (depth 5000))])
  (for ([item items]) (set! total (+ total item)))
  (printf "~a\n" total)
  (take items 3))
