#lang racket
(define (walk tree)
  (let loop ([left tree]
             [seen '()])
    (cond
      [(empty? left)
       (for/fold ([sum 0])
                 ([n seen])
         (+ sum n))]
      [else
       (if (pair? left)
           (map (λ (x)
                  (* x x))
                left)
           (begin
             (display
              left)))])))

(define-syntax swap!
  (syntax-rules ()
    [(_ a b) (cond [a b]
                   [else a])]))
