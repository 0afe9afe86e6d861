#lang racket
(require racket/trace)
(define (factorial n) (if (= n 0) 1 (* n (factorial (- n 1)))))
(trace factorial)
(factorial 11)
(untrace factorial)
(factorial 3)
(trace-let loop ([n 2] [seen '()]) (if (= n 0) seen (loop (- n 1) (cons n seen))))
