;; A promise to evaluate the body when it is first forced.
(define-syntax delay
  (syntax-rules ()
    [(_ first more ...) (%delay-once (lambda () first more ...))]))

;; Like delay, but if the body gives a promise, that is forced too.
(define-syntax lazy
  (syntax-rules ()
    [(_ first more ...) (%delay-force (lambda () first more ...))]))
