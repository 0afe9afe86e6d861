;;; The functions on sets that call back.

;; A list of the function's results for the members of a set.
(define (set-map members function)
  (%check-callback 'set-map function 1)
  (if (list? members)
      (map function members)
      (for/fold ([results '()]) ([each (in-set members)])
        (cons (function each) results))))

;; Calls a function on each member of a set, for its effect.
(define (set-for-each members function)
  (%check-callback 'set-for-each function 1)
  (for ([each (in-set members)])
    (function each)))

;; A stream of the members of a set.
(define (set->stream members)
  (sequence->stream (in-set members)))
