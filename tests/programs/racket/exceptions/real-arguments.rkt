#lang racket
(for ([function (list < >= max gcd)])
  (with-handlers ([exn:fail:contract? (λ (e) (displayln (exn-message e)))]) (function 1 'a)))
(for ([function (list round floor ceiling truncate)])
  (with-handlers ([exn:fail:contract? (λ (e) (displayln (exn-message e)))]) (function 'a)))
