;;; MIT Scheme's vector functions that call back.

;; A vector of the function's results for 0, 1 and so on.
(define (make-initialized-vector size function)
  (list->vector (%tabulate 'make-initialized-vector size function)))
