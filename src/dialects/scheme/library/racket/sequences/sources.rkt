;;; Sequences that call back. Each is made from a source: a function that gives #f at the end,
;;; or else a pair of the next element's values and the source of the rest.

;; The source of any sequence.
(define (%source who sequence)
  (unless (sequence? sequence) (%expected who "sequence" sequence))
  (lambda ()
    (let ([walker (%walker who sequence)])
      (let from ([position (%start walker)])
        (and (%has-item? walker position)
             (let-values ([item (%item walker position)])
               (cons item (lambda () (from (%next walker position))))))))))

;; A sequence of what a function gives each time, until the values pass a test.
(define (%produced produce stop?)
  (%sequence (let ()
               (define (source)
                 (let-values ([item (produce)])
                   (and (not (apply stop? item)) (cons item source))))
               source)))

;; The results of calling a function again and again, until one is the stop value or passes it.
(define (in-producer produce [stop (lambda ignored #f)] . arguments)
  (%produced (lambda () (apply produce arguments))
             (if (procedure? stop) stop (lambda (item) (eq? item stop)))))

;; What a function reads from a port, up to its end.
(define (in-port [reader read] [port (current-input-port)])
  (%produced (lambda () (reader port)) eof-object?))

;; The lines of a port.
(define (in-lines [port (current-input-port)] [mode 'any])
  (unless (input-port? port) (%expected 'in-lines "input port" port))
  (%produced (lambda () (read-line port mode)) eof-object?))

;; The characters of a port.
(define (in-input-port-chars port)
  (in-port read-char port))

;; The bytes of a port.
(define (in-input-port-bytes port)
  (in-port read-byte port))

;; The elements of a stream.
(define (in-stream items)
  (unless (stream? items) (%expected 'in-stream "stream" items))
  items)

;; The elements of a list of mutable pairs.
(define (in-mlist items)
  (%sequence (let from ([rest items])
               (lambda ()
                 (and (not (null? rest))
                      (cons (list (mcar rest)) (from (mcdr rest))))))))

;; The elements of the sequences, one after another.
(define (%chain who sequences then)
  (let from ([sources (map (lambda (each) (%source who each)) sequences)] [any? #f])
    (lambda ()
      (if (null? sources)
          (and any? (then))
          (let ([step ((car sources))])
            (if step
                (cons (car step) (from (cons (cdr step) (cdr sources)) #t))
                ((from (cdr sources) any?))))))))

;; The elements of the sequences, one after another.
(define (in-sequences . sequences)
  (%sequence (%chain 'in-sequences sequences (lambda () #f))))

;; The elements of the sequences, one after another.
(define (sequence-append . sequences)
  (%sequence (%chain 'sequence-append sequences (lambda () #f))))

;; The elements of the sequences, over and over.
(define (in-cycle . sequences)
  (define source (%chain 'in-cycle sequences (lambda () (source))))
  (%sequence source))

;; A sequence with one value from each of the sequences at a time.
(define (in-parallel . sequences)
  (%sequence (let from ([sources (map (lambda (each) (%source 'in-parallel each)) sequences)])
               (lambda ()
                 (let ([steps (map (lambda (source) (source)) sources)])
                   (and (andmap values steps)
                        (cons (map caar steps) (from (map cdr steps)))))))))

;; The elements of a sequence, each with its index.
(define (in-indexed sequence)
  (in-parallel sequence (in-naturals)))

;; A sequence in which a function decides each step, from an element's values and the rest.
(define (%transformed who sequence decide)
  (%sequence (let from ([source (%source who sequence)])
               (lambda ()
                 (let ([step (source)])
                   (and step (decide (car step) (from (cdr step)))))))))

;; The elements that come before the first to pass a test.
(define (stop-before sequence test)
  (%transformed 'stop-before sequence
                (lambda (item rest) (and (not (apply test item)) (cons item rest)))))

;; The elements up to and including the first to pass a test.
(define (stop-after sequence test)
  (%transformed 'stop-after sequence
                (lambda (item rest) (cons item (lambda () (and (not (apply test item)) (rest)))))))

;; A sequence of the function's results for the elements.
(define (sequence-map function sequence)
  (%transformed 'sequence-map sequence
                (lambda (item rest)
                  (let-values ([results (apply function item)])
                    (cons results rest)))))

;; A sequence of the elements that pass a test.
(define (sequence-filter test sequence)
  (%transformed 'sequence-filter sequence
                (lambda (item rest) (if (apply test item) (cons item rest) (rest)))))

;; A sequence whose elements are lists of the values of this one's.
(define (in-values-sequence sequence)
  (sequence-map list sequence))

;; A sequence of lists, each with so many elements of this one.
(define (in-slice size sequence)
  (unless (exact-positive-integer? size) (%expected 'in-slice "positive integer" size))
  (%sequence (let from ([source (%source 'in-slice sequence)])
               (lambda ()
                 (let gather ([source source] [left size] [slice '()])
                   (let ([step (and (> left 0) (source))])
                     (cond [step (gather (cdr step) (- left 1) (cons (caar step) slice))]
                           [(null? slice) #f]
                           [else (cons (list (reverse slice))
                                       (if (zero? left) (from source) (lambda () #f)))])))))))

;; A sequence without its first elements.
(define (sequence-tail sequence count)
  (%check-size 'sequence-tail count)
  (%sequence (lambda ()
               (let skip ([source (%source 'sequence-tail sequence)] [left count])
                 (let ([step (source)])
                   (cond [(zero? left) step]
                         [step (skip (cdr step) (- left 1))]
                         [else (%expected 'sequence-tail "longer sequence" sequence)]))))))

;; A sequence from a function that gives the six parts of an iteration.
(define (make-do-sequence describe)
  (%sequence
   (lambda ()
     (let-values ([(item-at next start at? item? after?) (describe)])
       (let from ([position start])
         (and (or (not at?) (at? position))
              (let-values ([item (item-at position)])
                (and (or (not item?) (apply item? item))
                     (cons item
                           (lambda ()
                             (and (or (not after?) (apply after? position item))
                                  (from (next position)))))))))))))
