#lang racket
(pretty-print '(1 2 3))
(pretty-print (build-list 4 (λ (row) (build-list 10 (λ (column) (* 100 row column))))))
(parameterize ([pretty-print-columns 30])
  (pretty-write '(define (sum items)
                   (cond
                     [(null? items) 0]
                     [else (let ([first (car items)] [rest (cdr items)])
                             (if (and (number? first) (list? rest)) (+ first (sum rest)) 'bad))]))))
(struct entry (key value) #:transparent)
(pretty-format (list (entry 'one "uno") (entry 'two "dos")) 24)
