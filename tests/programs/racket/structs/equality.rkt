#lang racket
(struct word (text count)
  #:methods gen:equal+hash
  [(define (equal-proc a b same?) (same? (word-text a) (word-text b)))
   (define (hash-proc a hash) (hash (word-text a)))
   (define (hash2-proc a hash) 1)])
(list (equal? (word "a" 1) (word "a" 2)) (equal? (list (word "a" 1)) (list (word "b" 1))))
(hash-ref (hash (word "a" 1) 'found) (word "a" 5))
(let ([table (make-hash)]) (hash-set! table (word "a" 1) 1) (hash-set! table (word "a" 2) 2) (hash-values table))
(map word-count (remove-duplicates (list (word "a" 1) (word "b" 2) (word "a" 3))))
(struct broken () #:property prop:equal+hash (list (lambda (a b same?) (raise 'no)) void void))
(with-handlers ([symbol? values]) (equal? (broken) (broken)))
