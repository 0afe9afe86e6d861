#lang racket
(shared ([a (cons 1 b)] [b (cons 2 a)]) a)
(shared ([v (vector n v)] [n (+ 1 2)]) v)
(shared ([b (box b)]) (eq? b (unbox b)))
(struct node (label next) #:mutable)
(shared ([a (node 'a b)] [b (node 'b a)]) (node-label (node-next (node-next a))))
