#lang racket
;; Strings are indexed and ordered by code point.
(list (string-length "a😀b") (string-ref "a😀b" 2) (substring "a😀b" 1 2) (string<? "ｚ" "😀"))
(list (string<? "a" "ab" "b") (string-ci=? "Straße" "STRASSE") (string-titlecase "it's a-b"))
(list (char-upcase #\ß) (char-numeric? #\½) (char-punctuation? #\!) (char-general-category #\A))
(build-string 3 (lambda (index) (integer->char (+ index 97))))
(let ([text (make-string 4 #\-)])
  (string-copy! text 1 "abc" 1)
  text)
(with-handlers ([exn:fail:contract? (lambda (e) 'immutable)]) (string-set! "abc" 0 #\x))
(list (symbol<? 'a 'b) (eq? (gensym) (gensym)) (string->keyword "k") (keyword->string '#:k))
