;;; In Racket both the first element of a stream and its rest wait until they are needed.

;; A stream that evaluates an expression for a stream when it is first looked at.
(define-syntax stream-lazy
  (syntax-rules ()
    [(_ expression) (%lazy-stream (lambda () (%stream-cell 'stream-lazy expression)))]))

;; A stream of a first element and a rest, each evaluated when it is needed.
(define-syntax stream-cons
  (syntax-rules ()
    [(_ #:eager first #:eager rest) (let ([item first] [more rest]) (stream-cons item more))]
    [(_ #:eager first rest) (let ([item first]) (stream-cons item rest))]
    [(_ first #:eager rest) (let ([more rest]) (stream-cons first more))]
    [(_ first rest)
     (%stream-pair (lambda () first)
                   (%lazy-stream (lambda () (%stream-cell 'stream-cons rest))))]))

;; A stream of the expressions' values, each evaluated when it is needed.
(define-syntax stream
  (syntax-rules ()
    [(_) empty-stream]
    [(_ first more ...) (stream-cons first (stream more ...))]))

;; Like stream, but the last expression gives the rest of the stream.
(define-syntax stream*
  (syntax-rules ()
    [(_ rest) (stream-lazy rest)]
    [(_ first more ...) (stream-cons first (stream* more ...))]))

;; Checks a stream on behalf of a function.
(define (%check-stream who items)
  (unless (stream? items) (%not-a-stream who items)))

;; Evaluates a lazy stream far enough to know whether it is empty, and returns it.
(define (stream-force items)
  (stream-empty? items)
  items)

;; Combines the elements from the left: the function gets the result so far and an element.
(define (stream-fold function initial items)
  (%check-stream 'stream-fold items)
  (let walk ([rest items] [result initial])
    (if (stream-empty? rest)
        result
        (let ([next (function result (stream-first rest))])
          (walk (stream-rest rest) next)))))

;; A list of the elements of a stream that ends.
(define (stream->list items)
  (%check-stream 'stream->list items)
  (reverse (stream-fold (lambda (so-far item) (cons item so-far)) '() items)))

;; The number of elements of a stream that ends.
(define (stream-length items)
  (%check-stream 'stream-length items)
  (let walk ([rest items] [count 0])
    (if (stream-empty? rest)
        count
        (walk (stream-rest rest) (+ count 1)))))

;; How many elements of a stream pass a test.
(define (stream-count test items)
  (%check-stream 'stream-count items)
  (stream-fold (lambda (count item) (if (test item) (+ count 1) count)) 0 items))

;; Calls a function on each element of a stream.
(define (stream-for-each function items)
  (%check-stream 'stream-for-each items)
  (void (stream-fold (lambda (ignored item) (function item) #f) #f items)))

;; Skips elements on behalf of a function.
(define (%stream-skip who items count)
  (%check-stream who items)
  (%check-stream-index who count)
  (let walk ([rest items] [skipped 0])
    (cond
      [(= skipped count) rest]
      [(stream-empty? rest) (%stream-too-short who items count skipped)]
      [else (walk (stream-rest rest) (+ skipped 1))])))

;; A stream without its first count elements.
(define (stream-tail items count)
  (%stream-skip 'stream-tail items count))

;; The element of a stream at an index, counted from 0.
(define (stream-ref items index)
  (let ([rest (%stream-skip 'stream-ref items index)])
    (if (stream-empty? rest)
        (%stream-too-short 'stream-ref items index index)
        (stream-first rest))))

;; A stream of the first count elements of another.
(define (stream-take items count)
  (%check-stream 'stream-take items)
  (%check-stream-index 'stream-take count)
  (let walk ([rest items] [taken 0])
    (stream-lazy
     (cond
       [(= taken count) empty-stream]
       [(stream-empty? rest) (%stream-too-short 'stream-take items count taken)]
       [else (stream-cons (stream-first rest) (walk (stream-rest rest) (+ taken 1)))]))))

;; A stream of the elements of the streams, one after another.
(define (stream-append . streams)
  (for-each (lambda (items) (%check-stream 'stream-append items)) streams)
  (let walk ([streams streams])
    (stream-lazy
     (cond
       [(null? streams) empty-stream]
       [(null? (cdr streams)) (car streams)]
       [(stream-empty? (car streams)) (walk (cdr streams))]
       [else
        (stream-cons (stream-first (car streams))
                     (walk (cons (stream-rest (car streams)) (cdr streams))))]))))

;; A stream of the function's results for the elements.
(define (stream-map function items)
  (%check-stream 'stream-map items)
  (let walk ([rest items])
    (stream-lazy
     (if (stream-empty? rest)
         empty-stream
         (stream-cons (function (stream-first rest)) (walk (stream-rest rest)))))))

;; A stream of the elements that pass a test.
(define (stream-filter test items)
  (%check-stream 'stream-filter items)
  (let walk ([rest items])
    (stream-lazy
     (let skip ([rest rest])
       (cond
         [(stream-empty? rest) empty-stream]
         [(test (stream-first rest)) (stream-cons (stream-first rest) (walk (stream-rest rest)))]
         [else (skip (stream-rest rest))])))))

;; The last result of a test if every element passes it, and else #f.
(define (stream-andmap test items)
  (%check-stream 'stream-andmap items)
  (let walk ([rest items] [result #t])
    (if (and result (not (stream-empty? rest)))
        (walk (stream-rest rest) (test (stream-first rest)))
        result)))

;; The first true result of a test on the elements, or #f.
(define (stream-ormap test items)
  (%check-stream 'stream-ormap items)
  (let walk ([rest items])
    (and (not (stream-empty? rest))
         (or (test (stream-first rest)) (walk (stream-rest rest))))))

;; A stream with a value between each two elements of another.
(define (stream-add-between items separator)
  (%check-stream 'stream-add-between items)
  (define (separated rest)
    (if (stream-empty? rest)
        empty-stream
        (stream* separator (stream-first rest) (separated (stream-rest rest)))))
  (stream-lazy
   (if (stream-empty? items)
       empty-stream
       (stream-cons (stream-first items) (separated (stream-rest items))))))
