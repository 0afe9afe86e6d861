#lang racket
;; A continuation can return twice into a library function, and earlier results stay as they were.
(define (twice run)
  (let ([results '()] [again #f])
    (let ([result (run (lambda (x) (if (= x 1) (let/cc k (set! again k) x) x)))])
      (set! results (cons result results))
      (if (null? (cdr results)) (again 10) (reverse results)))))
(twice (lambda (f) (map f '(0 1 2))))
(twice (lambda (f) (build-list 3 f)))
(twice (lambda (f) (foldr (lambda (x sum) (+ (f x) sum)) 0 '(0 1 2))))
(twice (lambda (f) (filter (lambda (x) (< (f x) 5)) '(0 1 2))))
(twice (lambda (f) (for/list ([x (vector 0 1 2)]) (f x))))
