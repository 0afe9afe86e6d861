#lang racket
(define animal%
  (class object%
    (super-new)
    (define/pubment (speak n) (list 'animal (inner 'plain speak (+ n 1))))))
(define dog%
  (class animal%
    (super-new)
    (define/augment (speak n) (list 'dog n (inner 'grown speak (* n 10))))))
(define puppy% (class dog% (super-new) (define/augment (speak n) (list 'puppy n))))
(for/list ([type (list animal% dog% puppy%)])
  (send (new type) speak 1))
