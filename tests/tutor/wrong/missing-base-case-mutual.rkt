#lang racket
(define (tick n) (cons 'tick (tock (- n 1)))) ; <- missing-base-case
(define (tock n) (cons 'tock (tick (- n 1))))
