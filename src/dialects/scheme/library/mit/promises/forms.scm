;; A promise to evaluate an expression when it is first forced.
(define-syntax delay
  (syntax-rules ()
    [(_ expression) (%delay (lambda () expression))]))

;; A promise for the value of the promise that an expression gives.
(define-syntax delay-force
  (syntax-rules ()
    [(_ expression) (%delay-force (lambda () expression))]))
