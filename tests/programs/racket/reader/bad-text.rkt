#lang racket
(define (outcome text)
  (with-handlers ([exn:fail:read:eof? (λ (e) 'cut-short)]
                  [exn:fail:read? (λ (e) 'unreadable)])
    (read (open-input-string text))))
(map outcome '("(a" "\"a" "|a" "#| a" ")" "(a]" "(a . b c)" "( . a)" "#\\nonsense" "\"\\q\""))
(map outcome '("#1#" "#0=#0#" "(a . b . c . d . e)" "#(1 . 2)" "#q" "#2(1 2 3)" "" "; only"))
