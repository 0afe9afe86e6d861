#lang racket
(define-match-expander pair-of
  (syntax-rules () [(_ test a b) (cons (? test a) (? test b))])
  (syntax-rules () [(_ a b) (cons a b)]))
(match (pair-of 1 2) [(pair-of string? a b) 'text] [(pair-of number? a b) (+ a b)])
(define-match-expander twice (lambda (form) (syntax-case form () [(_ p) #'(list p p)])))
(match '((1 1) (2 2)) [(list (twice n) ...) n])
