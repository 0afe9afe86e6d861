;;; The vector functions that call back.

;; A list of the function's results for the elements of the vectors.
(define (%map-vectors who function vector more)
  (%map who function (%elements who vector) (%map-one (lambda (each) (%elements who each)) more)))

;; A vector of the function's results for the elements of the vectors.
(define (vector-map function vector . more)
  (list->vector (%map-vectors 'vector-map function vector more)))

;; Calls a function on the elements of the vectors in order, for its effect.
(define (vector-for-each function vector . more)
  (let ([vectors (cons vector more)])
    (for-each (lambda (each) (unless (vector? each) (%expected 'vector-for-each "vector" each)))
              vectors)
    (let ([size (apply min (%map-one vector-length vectors))])
      (do ([index 0 (+ index 1)])
          ((= index size))
        (if (null? more)
            (function (vector-ref vector index))
            (apply function (%map-one (lambda (each) (vector-ref each index)) vectors)))))))

;; How many elements of a vector pass a test.
(define (vector-count test vector . more)
  (length (%keep not (%map-vectors 'vector-count test vector more) #f)))
