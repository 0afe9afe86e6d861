(module renaming racket/base
  (module shapes racket/base
    (provide (except-out (all-defined-out) secret) (prefix-out the- secret))
    (define secret 7)
    (define-syntax-rule (reveal) secret)
    (struct square (side) #:transparent))
  (require 'shapes (rename-in racket/list [first head]) (only-in srfi/1 fold iota))
  (list (reveal) the-secret (square 2) (head (iota 3 1)) (fold cons '() '(1 2)))
  (provide area)
  (define (area s) (* (square-side s) (square-side s)))
  (module* main racket/base
    (require (submod "..") (submod ".." shapes))
    (area (square 3))))
