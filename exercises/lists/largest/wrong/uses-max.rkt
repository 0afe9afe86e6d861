#lang racket

(define (largest numbers)
  (apply max numbers))
