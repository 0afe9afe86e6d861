;;; The functions of racket/sequence that go through a sequence.

;; Combines the elements from the left. The function takes the result so far and their values.
(define (%fold-sequence who function initial sequence)
  (let walk ([step ((%source who sequence))] [result initial])
    (if step
        (let ([result (apply function result (car step))])
          (walk ((cdr step)) result))
        result)))

;; Combines the elements from the left. The function takes the result so far and an element.
(define (sequence-fold function initial sequence)
  (%fold-sequence 'sequence-fold function initial sequence))

;; A list of the elements of a sequence.
(define (sequence->list sequence)
  (unless (sequence? sequence) (%expected 'sequence->list "sequence" sequence))
  (for/list ([item sequence]) item))

;; How many elements a sequence has.
(define (sequence-length sequence)
  (%fold-sequence 'sequence-length (lambda (count . item) (+ count 1)) 0 sequence))

;; How many elements of a sequence pass a test.
(define (sequence-count test sequence)
  (sequence-length (sequence-filter test sequence)))

;; Calls a function on each element of a sequence, for its effect.
(define (sequence-for-each function sequence)
  (for ([item (in-values-sequence sequence)])
    (apply function item)))

;; Whether all the elements pass a test. If so, gives the last result.
(define (sequence-andmap test sequence)
  (for/and ([item (in-values-sequence sequence)])
    (apply test item)))

;; The first result of a test on the elements that is not #f.
(define (sequence-ormap test sequence)
  (for/or ([item (in-values-sequence sequence)])
    (apply test item)))

;; The element at an index, counted from 0.
(define (sequence-ref sequence index)
  (%check-size 'sequence-ref index)
  (let skip ([step ((%source 'sequence-ref sequence))] [left index])
    (cond [(not step) (%expected 'sequence-ref "longer sequence" sequence)]
          [(zero? left) (apply values (car step))]
          [else (skip ((cdr step)) (- left 1))])))

;; A stream of the elements of a sequence.
(define (sequence->stream sequence)
  (let from ([source (%source 'sequence->stream sequence)])
    (stream-lazy (let ([step (source)])
                   (if step
                       (stream-cons (apply values (car step)) (from (cdr step)))
                       empty-stream)))))

;; Two functions: one that says whether there is another element, and one that gives it.
(define (sequence-generate sequence)
  (define source (%source 'sequence-generate sequence))
  (define step #f)
  (define (more?)
    (when source
      (set! step (source))
      (set! source #f))
    (pair? step))
  (define (next)
    (unless (more?) (%expected 'sequence-generate "longer sequence" sequence))
    (set! source (cdr step))
    (apply values (car step)))
  (values more? next))
