;;; A stream is the empty list, or a pair whose cdr is a promise of a stream.

;; A stream with a first element, whose rest is worked out when it is needed.
(define-syntax cons-stream
  (syntax-rules ()
    [(_ first rest) (cons first (%delay (lambda () rest)))]))

;; Whether a stream has a first element. What is no stream is an error.
(define (%stream-goes-on? who stream)
  (cond
    [(stream-pair? stream) #t]
    [(null? stream) #f]
    [else (%not-a-stream who stream)]))

;; Whether all the streams have a first element.
(define (%streams-go-on? who streams)
  (or (null? streams)
      (and (%stream-goes-on? who (car streams))
           (%streams-go-on? who (cdr streams)))))

;; A stream of the arguments.
(define (stream . items)
  (list->stream items))

;; A stream of the elements of a list.
(define (list->stream items)
  (if (null? items)
      '()
      (cons-stream (car items) (list->stream (cdr items)))))

;; A list of the elements of a stream, or of at most so many.
(define (stream->list stream [limit -1])
  (let walk ([rest stream] [left limit] [items '()])
    (cond
      [(or (= left 0) (not (%stream-goes-on? 'stream->list rest))) (reverse items)]
      [(= left 1) (reverse (cons (car rest) items))]
      [else (walk (stream-cdr rest) (- left 1) (cons (car rest) items))])))

;; Skips elements on behalf of a function.
(define (%stream-skip who stream count)
  (%check-stream-index who count)
  (let walk ([rest stream] [skipped 0])
    (cond
      [(= skipped count) rest]
      [(%stream-goes-on? who rest) (walk (stream-cdr rest) (+ skipped 1))]
      [else (%stream-too-short who stream count skipped)])))

;; The stream after its first count elements.
(define (stream-tail stream count)
  (%stream-skip 'stream-tail stream count))

;; The element of a stream at an index, counted from 0.
(define (stream-ref stream index)
  (let ([rest (%stream-skip 'stream-ref stream index)])
    (if (%stream-goes-on? 'stream-ref rest)
        (car rest)
        (%stream-too-short 'stream-ref stream index index))))

;; A list of the first count elements of a stream.
(define (stream-head stream count)
  (%check-stream-index 'stream-head count)
  (let walk ([rest stream] [taken 0] [items '()])
    (cond
      [(= taken count) (reverse items)]
      [(%stream-goes-on? 'stream-head rest)
       (walk (stream-cdr rest) (+ taken 1) (cons (car rest) items))]
      [else (%stream-too-short 'stream-head stream count taken)])))

;; The number of elements of a stream that ends.
(define (stream-length stream)
  (let walk ([rest stream] [count 0])
    (if (%stream-goes-on? 'stream-length rest)
        (walk (stream-cdr rest) (+ count 1))
        count)))

;; The last pair of a stream that ends.
(define (stream-last-pair stream)
  (if (and (stream-pair? stream) (stream-pair? (stream-cdr stream)))
      (stream-last-pair (stream-cdr stream))
      stream))

;; A stream of the function's results for the elements of the streams.
(define (stream-map function stream . more)
  (if (null? more)
      (let walk ([rest stream])
        (if (%stream-goes-on? 'stream-map rest)
            (cons-stream (function (car rest)) (walk (stream-cdr rest)))
            '()))
      (let walk ([rests (cons stream more)])
        (if (%streams-go-on? 'stream-map rests)
            (cons-stream (apply function (map car rests)) (walk (map stream-cdr rests)))
            '()))))

;; Calls a function on the elements of the streams, in order.
(define (stream-for-each function stream . more)
  (let walk ([rests (cons stream more)])
    (when (%streams-go-on? 'stream-for-each rests)
      (apply function (map car rests))
      (walk (map stream-cdr rests)))))

;; A stream of the elements that pass a test.
(define (stream-filter test stream)
  (cond
    [(not (%stream-goes-on? 'stream-filter stream)) '()]
    [(test (car stream)) (cons-stream (car stream) (stream-filter test (stream-cdr stream)))]
    [else (stream-filter test (stream-cdr stream))]))

;; The elements of a stream, and then those of the stream that a function gives.
(define (%stream-then stream more)
  (if (%stream-goes-on? 'stream-append stream)
      (cons-stream (car stream) (%stream-then (stream-cdr stream) more))
      (more)))

;; A stream of the elements of the streams, one after another.
(define (stream-append . streams)
  (cond
    [(null? streams) '()]
    [(null? (cdr streams)) (car streams)]
    [else (%stream-then (car streams) (lambda () (apply stream-append (cdr streams))))]))

;; Joins the streams that a function gives for the elements of a stream.
(define (stream-append-map function stream)
  (if (%stream-goes-on? 'stream-append-map stream)
      (%stream-then (function (car stream))
                    (lambda () (stream-append-map function (stream-cdr stream))))
      '()))

;; Combines the elements of a stream from the left; the initial value is for an empty one.
(define (stream-accumulate function initial stream)
  (if (%stream-goes-on? 'stream-accumulate stream)
      (let walk ([result (car stream)] [rest (stream-cdr stream)])
        (if (%stream-goes-on? 'stream-accumulate rest)
            (walk (function result (car rest)) (stream-cdr rest))
            result))
      initial))
