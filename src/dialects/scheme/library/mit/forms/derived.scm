;;; The small forms of MIT Scheme and its SRFIs.

;; Gives names to the several values of an expression, for the body.
(define-syntax receive
  (syntax-rules ()
    [(_ names value body ...) (let-values ([names value]) body ...)]))

;; Defines a function or a value, as define does.
(define-syntax define-integrable
  (syntax-rules ()
    [(_ target body ...) (define target body ...)]))

;; Advice to the compiler, which changes no result.
(define-syntax declare
  (syntax-rules ()
    [(_ advice ...) (begin)]))

;; Binds and tests values in turn, giving #f at the first that is false.
(define-syntax and-let*
  (syntax-rules ()
    [(_ ()) #t]
    [(_ () body ...) (let () body ...)]
    [(_ ([name value])) value]
    [(_ ([value])) value]
    [(_ (name)) name]
    [(_ ([name value] more ...) body ...)
     (let ([name value]) (and name (and-let* (more ...) body ...)))]
    [(_ ([value] more ...) body ...) (and value (and-let* (more ...) body ...))]
    [(_ (name more ...) body ...) (and name (and-let* (more ...) body ...))]))

;; The environment that eval can use for the top level.
(define-syntax the-environment
  (syntax-rules ()
    [(_) system-global-environment]))
