#lang racket
(define (countdown n) (lazy (if (zero? n) (delay 'end) (countdown (sub1 n)))))
(force (countdown 5000))
(promise? (force (delay (delay 1))))
(define failing (delay (displayln "runs once") (raise 'failed)))
(with-handlers ([symbol? values]) (force failing))
(with-handlers ([symbol? values]) (force failing))
(define selfish (delay (force selfish)))
(with-handlers ([exn:fail? (λ (e) 'reentrant)]) (force selfish))
