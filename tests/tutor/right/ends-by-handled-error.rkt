#lang racket
(define (show-all items)
  (display (car items))
  (show-all (cdr items)))
(with-handlers ([exn:fail? void]) (show-all '(1 2)))
