#lang racket
(module shop racket
  (provide (contract-out [price (-> (cons/c string? (>/c 0)) number?)]
                         [struct item ([name string?])]))
  (struct item (name))
  (define (price entry) (cdr entry)))
(require 'shop)

;; The lines after these name the file.
(define-syntax-rule (try form ...)
  (begin
    (with-handlers ([exn:fail:contract:blame?
                     (lambda (e) (displayln (car (string-split (exn-message e) "\n  contract from"))))])
      form)
    ...))

(define/contract (label n words) (-> number? (listof string?) (or/c #f symbol?)) n)
(define/contract (scale n [by 1] #:unit [unit "m"])
  (->* ((and/c integer? positive?)) ((between/c 1 3) #:unit string?) any)
  (list (* n by) unit))
(define/contract (on-one f) ((-> integer? integer?) . -> . any/c) (f 1))

(try (label 'a '()) (label 1 '(1)) (label 1 '()) (scale -1) (scale 1 #:unit 2) (scale 2 3)
     (on-one number->string) (on-one add1) (price '("a" . 0)) (price '("a" . 2)) (item 1))
(match (item "x") [(item name) name])
((listof number?) '(1 2))
