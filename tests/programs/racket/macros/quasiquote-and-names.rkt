#lang racket
(list `(1 ,@2) `(1 ,@'(2) . 3) `#&,(+ 1 2) `(1 `(2 ,(3 ,(+ 1 3)))))
(let ([tail (list 2)]) (eq? tail (cdr `(1 ,@tail))))
(define counter (let ([n 0]) (lambda () n)))
counter
(define-syntaxes (one two) (values (lambda (stx) #'1) (lambda (stx) #'2)))
(+ one two)
(define-syntax-rule (both a) (list a a))
(syntax->datum (expand-once #'(both x)))
