;; Names the rest of the computation, as a function, for the body.
(define-syntax let/cc
  (syntax-rules ()
    [(_ name body ...) (call/cc (lambda (name) body ...))]))

;; Names a function that leaves the body at once with a value.
(define-syntax let/ec
  (syntax-rules ()
    [(_ name body ...) (call/ec (lambda (name) body ...))]))

;; Evaluates an expression with a value noted under a key in its continuation.
(define-syntax with-continuation-mark
  (syntax-rules ()
    [(_ key value expression) (%with-mark key value (lambda () expression))]))
