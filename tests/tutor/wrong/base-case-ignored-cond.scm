(define (size items)
  (define one 1)
  (cond ((null? items) 0)) ; <- base-case-ignored
  (+ one (size (cdr items))))
