#lang racket
(struct adder (amount) #:property prop:procedure (lambda (self n) (+ n (adder-amount self))))
(struct wrapper (label function) #:property prop:procedure (struct-field-index function))
(list ((adder 1) 2) (map (wrapper 'w add1) '(1)) (procedure? (adder 1)) (procedure-arity (adder 1)))
