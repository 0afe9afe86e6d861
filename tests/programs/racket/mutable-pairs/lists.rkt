#lang racket
(require compatibility/mlist)
(define items (mlist 1 2 3))
(list (mlength items) (mlist->list (mreverse items)) (mlist? items) (mlist? (mcons 1 2)))
(displayln (list (mmap add1 items) (mappend items (mlist 4)) (mappend! (mlist 1) (mlist 2))))
(massoc 'a (mlist (mcons 'a 1)))
