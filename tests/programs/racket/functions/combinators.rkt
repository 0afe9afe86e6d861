#lang racket
(define (three a b c) (list a b c))
(list ((((curry three) 1) 2) 3) ((curry three 1) 2 3) (curry three 1 2 3) ((curryr three 1) 2 3))
(list (curry + 1) (((curry list) 1) 2) ((curry map add1) '(1 2)) (compose car cdr) (const 1))
(list ((compose list quotient/remainder) 7 2) ((compose) 1) ((compose1 - +) 1 2) ((negate <) 1 2))
(list ((conjoin number? odd?) 3) ((disjoin string? symbol?) 1) ((thunk 1)) ((const 2) 3 4) (identity 5))
(map procedure-arity (list three + (lambda (a [b 1]) a) (case-lambda [(a) 1] [(a b c . d) 2])))
(list (procedure-arity-includes? three 2) (object-name three) (procedure-rename three 'other))
(list (xor 1 #f) (nand #t #t) (nor #f #f) (implies #f 1) (boolean=? true true) (false? empty))
