#lang racket
;; Byte strings hold bytes, and convert to and from UTF-8.
(define data (bytes-append #"ab" (bytes 0 255)))
(bytes-set! data 0 65)
(list data (bytes->list data) (subbytes data 1 3) (equal? #"a" (bytes 97)) (bytes<? #"a" #"b"))
(list (string->bytes/utf-8 "λ") (bytes->string/utf-8 #"\316\273") (bytes->string/latin-1 #"\351"))
