;; Runs the body; what it raises is named, and tested by clauses like those of cond.
(define-syntax guard
  (syntax-rules (else)
    [(_ (name clause ... [else last ...]) body ...)
     (%guard (lambda (name reraise) (cond clause ... [else last ...]))
             (lambda () body ...))]
    [(_ (name clause ...) body ...)
     (%guard (lambda (name reraise) (cond clause ... [else (reraise)]))
             (lambda () body ...))]))

;; Raises an error, which shows the test, if that is false.
(define-syntax assert
  (syntax-rules ()
    [(_ test irritant ...)
     (unless test (error "Assertion failed:" 'test irritant ...))]))
