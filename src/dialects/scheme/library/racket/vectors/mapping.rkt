;;; The functions of racket/vector that call back.

;; A vector of the function's results for 0, 1 and so on.
(define (build-vector size function)
  (list->vector (%tabulate 'build-vector size function)))

;; Puts the function's results in place of the elements of the first vector.
(define (vector-map! function vector . more)
  (vector-copy! vector 0 (list->vector (%map-vectors 'vector-map! function vector more)))
  vector)

;; A vector of the elements that pass a test.
(define (vector-filter test vector)
  (%check-callback 'vector-filter test 1)
  (list->vector (%keep test (%elements 'vector-filter vector) #t)))

;; A vector of the elements that fail a test.
(define (vector-filter-not test vector)
  (%check-callback 'vector-filter-not test 1)
  (list->vector (%keep test (%elements 'vector-filter-not vector) #f)))

;; The first element for which a function gives the least number.
(define (vector-argmin function vector)
  (when (equal? vector #()) (%expected 'vector-argmin "non-empty vector" vector))
  (%best 'vector-argmin < function (%elements 'vector-argmin vector)))

;; The first element for which a function gives the greatest number.
(define (vector-argmax function vector)
  (when (equal? vector #()) (%expected 'vector-argmax "non-empty vector" vector))
  (%best 'vector-argmax > function (%elements 'vector-argmax vector)))

;; Changes several elements, given as indices and values in turn.
(define (vector-set*! vector . changes)
  (when (odd? (length changes)) (%expected 'vector-set*! "value after each index" changes))
  (do ([changes changes (cddr changes)])
      ((null? changes))
    (vector-set! vector (car changes) (cadr changes))))
