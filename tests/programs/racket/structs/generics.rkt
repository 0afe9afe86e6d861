#lang racket
(require racket/generic)
(define-generics shape
  (area shape)
  (describe prefix shape [suffix])
  #:fallbacks [(define (describe prefix shape [suffix ""]) (string-append prefix "shape" suffix))]
  #:defaults ([number? (define (area n) n)]))
(struct square (side)
  #:methods gen:shape
  [(define (area s) (sqr (square-side s)))
   (define (describe prefix s [suffix "!"]) (string-append prefix "square" suffix))])
(struct group (members)
  #:methods gen:shape
  [(define/generic area-of area)
   (define (area g) (apply + (map area-of (group-members g))))])
(list (area (group (list (square 2) 3))) (describe "a " (square 1)) (describe "a " (group '()) "?"))
(map shape? (list (square 1) 1 "no"))
(with-handlers ([exn:fail:contract? (const 'refused)]) (area "no"))
