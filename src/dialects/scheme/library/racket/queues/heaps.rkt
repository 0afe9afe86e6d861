;; Adds the values of a list, a vector or another heap to a heap.
(define (heap-add-all! heap source)
  (for ([value (if (heap? source) (in-heap source) source)])
    (heap-add! heap value)))

;; A sequence of the values in a heap, the least first.
(define (in-heap heap)
  (let ([copy (heap-copy heap)])
    (for/list ([_ (in-range (heap-count copy))])
      (begin0 (heap-min copy) (heap-remove-min! copy)))))

;; A vector of the values in a heap, the least first.
(define (heap->vector heap)
  (list->vector (in-heap heap)))
