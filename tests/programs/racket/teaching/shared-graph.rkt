#lang htdp/asl
(define-struct room (name exits))
(define house (shared ([a (make-room "A" (list b))] [b (make-room "B" (list a b))]) a))
(map room-name (room-exits (first (room-exits house))))
(third (shared ([ones (cons 1 ones)]) ones))
