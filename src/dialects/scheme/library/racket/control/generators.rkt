;; A function that runs the body up to its next yield each time it is called.
(define-syntax generator
  (syntax-rules ()
    [(_ parameters body ...) (%generator (lambda parameters body ...))]))

;; A generator whose body starts again whenever it ends.
(define-syntax infinite-generator
  (syntax-rules ()
    [(_ body ...)
     (generator ()
       (let again ()
         body ...
         (again)))]))

;; A sequence of the values that the body yields.
(define-syntax in-generator
  (syntax-rules ()
    [(_ #:arity count body ...) (in-generator body ...)]
    [(_ body ...) (%yielded (generator () body ... (void)))]))

;; A sequence of what a generator gives before it is done.
(define (%yielded next)
  (%produced next (lambda ignored (eq? (generator-state next) 'done))))

;; A generator that yields the elements of a sequence.
(define (sequence->generator sequence)
  (generator () (sequence-for-each yield sequence)))

;; A generator that yields the elements of a sequence, over and over.
(define (sequence->repeated-generator sequence)
  (sequence->generator (in-cycle sequence)))
