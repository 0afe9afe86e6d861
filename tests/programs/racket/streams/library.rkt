#lang racket
(stream->list (stream-add-between (stream* 1 2 '(3)) 'and))
(list (stream-fold - 0 (in-range 4)) (stream-count even? '(1 2 4)) (stream-rest '(1 2)))
(list (stream-andmap add1 (stream 1 2)) (stream-ormap even? (in-naturals 1)))
(stream-first (stream-tail (stream-filter even? (in-naturals)) 500))
(for/list ([n (for/stream ([i (in-naturals)] #:when (odd? i)) i)] [count 3]) n)
(stream-for-each displayln (stream-cons #:eager 'a empty-stream))
(with-handlers ([exn:fail? exn-message]) (stream-first empty-stream))
(with-handlers ([exn:fail? exn-message]) (stream-ref (stream 1) 2))
