;;; MIT Scheme's vector functions that call back.

;; A vector of the function's results for 0, 1 and so on.
(define (make-initialized-vector size function)
  (list->vector (%tabulate 'make-initialized-vector size function)))

;; Whether a vector has no elements.
(define (vector-empty? vector)
  (zero? (vector-length vector)))

;; For each index, a list of the elements of the vectors there.
(define (%vector-rows who vector more)
  (%map-vectors who list vector more))

;; Combines the elements from the left. The function takes the result so far and an element.
(define (vector-fold function initial vector . more)
  (fold-left (lambda (result row) (apply function result row))
             initial
             (%vector-rows 'vector-fold vector more)))

;; Combines the elements from the right. The function takes the result so far and an element.
(define (vector-fold-right function initial vector . more)
  (fold-right (lambda (row result) (apply function result row))
              initial
              (%vector-rows 'vector-fold-right vector more)))

;; The index of the first element that passes a test, or #f.
(define (vector-index test vector . more)
  (list-index (lambda (row) (apply test row)) (%vector-rows 'vector-index vector more)))

;; The first result of a test on the elements that is not #f.
(define (vector-any test vector . more)
  (any (lambda (row) (apply test row)) (%vector-rows 'vector-any vector more)))

;; Whether all the elements pass a test. If so, gives the last result.
(define (vector-every test vector . more)
  (every (lambda (row) (apply test row)) (%vector-rows 'vector-every vector more)))

;; Puts the function's results in place of the elements of the first vector.
(define (vector-map! function vector . more)
  (vector-copy! vector 0 (list->vector (%map-vectors 'vector-map! function vector more))))

;; Exchanges the elements at two indices.
(define (vector-swap! vector one other)
  (let ([held (vector-ref vector one)])
    (vector-set! vector one (vector-ref vector other))
    (vector-set! vector other held)))

;; Reverses a vector, or the part from start to before end.
(define (vector-reverse! vector [start 0] [end (vector-length vector)])
  (vector-copy! vector start (list->vector (reverse (vector->list vector start end)))))
