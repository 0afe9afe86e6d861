;;; What rackunit's checks ask.

;; Makes the running check fail.
(define (fail-check [message ""])
  (let ([infos (if (string=? message "")
                   (%check-infos)
                   (append (%check-infos) (list (check-info #f (string-info message)))))])
    (raise (exn:test:check message (current-continuation-marks) infos))))

;; Fails with further lines for the report, whose names alternate with their values.
(define (%fail-showing . lines)
  (let gather ([lines lines] [infos '()])
    (if (null? lines)
        (with-check-info* (reverse infos) fail-check)
        (gather (cddr lines) (cons (check-info (car lines) (cadr lines)) infos)))))

;; Calls a function, with more lines in the report of any check that fails in it.
(define (with-check-info* infos function)
  (parameterize ([%check-infos (append (%check-infos) infos)])
    (function)))

;; Evaluates the body, with more lines in the report of any check that fails in it.
(define-syntax with-check-info
  (syntax-rules ()
    [(_ ([name value] ...) body ...)
     (with-check-info* (list (check-info name value) ...) (lambda () body ...))]))

;; Defines a check, whose body calls fail-check or other checks.
(define-syntax define-check
  (syntax-rules ()
    [(_ (name parameter ...) body ...)
     (begin
       (define function (let ([name (lambda (parameter ...) body ...)]) name))
       (define-syntax name (%check-macro 'name (quote-syntax function))))]))

;; Defines a check that fails when its body gives #f.
(define-syntax define-simple-check
  (syntax-rules ()
    [(_ header body ...)
     (define-check header (unless (let () body ...) (fail-check)))]))

;; Defines a check of an actual value against an expected one.
(define-syntax define-binary-check
  (syntax-rules ()
    [(_ (name actual expected) body ...)
     (define-check (name actual expected) (%compare (let () body ...) actual expected))]
    [(_ (name same? actual expected))
     (define-binary-check (name actual expected) (same? actual expected))]))

(define (%compare same? actual expected)
  (unless same?
    (%fail-showing 'actual actual 'expected expected)))

(define (%insist true?)
  (unless true?
    (fail-check)))

(define (%check relation one other) (%insist (relation one other)))
(define (%check-eq? actual expected) (%compare (eq? actual expected) actual expected))
(define (%check-eqv? actual expected) (%compare (eqv? actual expected) actual expected))
(define (%check-equal? actual expected) (%compare (equal? actual expected) actual expected))
(define (%check-not-eq? one other) (%insist (not (eq? one other))))
(define (%check-not-eqv? one other) (%insist (not (eqv? one other))))
(define (%check-not-equal? one other) (%insist (not (equal? one other))))
(define (%check-= actual expected tolerance) (%insist (<= (magnitude (- actual expected)) tolerance)))
(define (%check-true value) (%insist (eq? value #t)))
(define (%check-false value) (%insist (not value)))
(define (%check-not-false value) (%insist value))
(define (%check-pred predicate value) (%insist (predicate value)))
(define (%check-regexp-match pattern string) (%insist (regexp-match? pattern string)))
(define (%fail) (fail-check))

(define (%check-within actual expected tolerance)
  (%compare (%within? actual expected tolerance) actual expected))

(define (%check-match fits?)
  (lambda (actual pattern) (%compare (fits? actual) actual pattern)))

;; A list of what calling a function raises, which is empty if it returns.
(define (%raised-by function)
  (unless (and (procedure? function) (procedure-arity-includes? function 0))
    (raise-argument-error 'check "(-> any)" function))
  (with-handlers ([(lambda (value) (not (exn:test:check? value))) list])
    (function)
    '()))

(define (%message-of raised)
  (if (exn? raised) (exn-message raised) (format "~e" raised)))

(define (%check-exn wanted function)
  (define raised (%raised-by function))
  (define (fits? value)
    (if (regexp? wanted)
        (and (exn:fail? value) (regexp-match? wanted (exn-message value)))
        (wanted value)))
  (cond
    [(null? raised) (%fail-showing 'message "No exception raised")]
    [(not (fits? (car raised)))
     (%fail-showing 'message "Wrong exception raised"
                    'exn-message (%message-of (car raised))
                    'exn (string-info (format "~s" (car raised))))]))

(define (%check-not-exn function)
  (define raised (%raised-by function))
  (unless (null? raised)
    (%fail-showing 'message "Exception raised" 'exception-message (%message-of (car raised)))))
