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
