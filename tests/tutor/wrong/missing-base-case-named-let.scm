(define (total items)
  (let walk ((left items) (sum 0))
    (walk (cdr left) (+ sum (car left))))) ; <- missing-base-case
(display (total '(1 2 3)))
