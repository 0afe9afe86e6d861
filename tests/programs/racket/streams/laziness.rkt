#lang racket
(define (noisy n)
  (printf "cell ~a\n" n)
  (stream-cons (begin (printf "item ~a\n" n) n) (noisy (add1 n))))
(define items (noisy 0))
(define rest (stream-rest items))
'after-rest
(stream-empty? rest)
(define doubled (stream-map (λ (n) (* 2 n)) items))
(define odd (stream-filter odd? items))
(define some (stream-take items 4))
'after-making
(stream-ref doubled 2)
(stream-first odd)
(stream->list some)
(stream-length (stream (/ 1 0) 2))
