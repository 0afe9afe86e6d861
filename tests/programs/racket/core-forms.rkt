#lang racket
(define (count-down n) (if (= n 0) '() (cons n (count-down (- n 1)))))
(define (total items) (if (null? items) 0 (+ (car items) (total (cdr items)))))
(total (count-down 50000))
(apply + (count-down 200000))

(define-syntax swap!
  (syntax-rules () [(_ a b) (let ([tmp a]) (set! a b) (set! b tmp))]))
(let ([tmp 1] [other 2]) (swap! tmp other) (list tmp other))
(define-syntax-rule (table (key value ...) ...) (list (list 'key (+ value ...)) ...))
(table (a 1 2) (b))

(let ([again #f] [turns 0])
  (define seen (map (lambda (x) (call/cc (lambda (k) (when (= x 2) (set! again k)) x))) '(1 2 3)))
  (display seen)
  (set! turns (+ turns 1))
  (when (< turns 3) (again (* 10 turns))))
(call/cc
 (lambda (leave)
   (dynamic-wind (lambda () (display "in")) (lambda () (leave 'left)) (lambda () (display "out")))))

(define-values (low high) (values 1 2))
(let-values ([(a b) (values low high)]) `(,a ,@(list b b) . ,a))
(do ([i 0 (+ i 1)] [fs '() (cons (lambda () i) fs)]) ((= i 3) (map (lambda (f) (f)) fs)))
(define ((adder [n 5]) x) (+ n x))
(list ((adder) 1) (case 2 [(1) 'one] [(2 3) 'few]) (cond [(+ 1 2) => add1]))
(list 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 (total '(13 13)))
