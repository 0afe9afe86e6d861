;;; Running rackunit's checks, cases and suites, and reporting on them.

;; Runs a check. One more argument than its function takes is the message for its report.
(define (%run-check name place function arguments-of)
  (define where (list (check-info 'name (string-info (symbol->string name)))
                      (check-info 'location (string-info place))))
  (define (run)
    (define given (arguments-of))
    (define message? (= (length given) (add1 (procedure-arity function))))
    (define arguments (if message? (drop-right given 1) given))
    (define message (if (and message? (last given)) (list (check-info 'message (last given))) '()))
    (define (check) (apply function arguments) (void))
    ;; A check inside another is reported as the outer one.
    (if (findf (lambda (info) (eq? (check-info-name info) 'location)) (%check-infos))
        (check)
        (with-check-info* (append where (list (check-info 'params arguments)) message) check)))
  (if (%inside-test?)
      (run)
      (%run-test #f where run)))

;; Runs a test, and reports it if it fails. An error in it is reported with some lines of its own.
(define (%run-test name where function)
  (define tally (%test-tally))
  (define title (if tally (string-join (append (%suite-names) (list (or name "Unnamed test"))) " > ") name))
  (define (count! outcome)
    (when tally
      (vector-set! tally outcome (add1 (vector-ref tally outcome)))))
  (with-handlers ([exn:test:check?
                   (lambda (failure)
                     (count! 1)
                     (%report title "FAILURE" (exn:test:check-stack failure) #f))]
                  [(lambda (raised) #t)
                   (lambda (raised)
                     (count! 2)
                     (%report title "ERROR" where (%message-of raised)))])
    (parameterize ([%inside-test? #t])
      (function))
    (count! 0)))

(define (%report title heading all-infos error-message)
  (define names (map check-info-name all-infos))
  (define infos
    (if (and (memq 'actual names) (memq 'expected names))
        (filter (lambda (info) (not (eq? (check-info-name info) 'params))) all-infos)
        all-infos))
  (define (label info) (format "~a:" (check-info-name info)))
  (define width (+ 2 (apply max 10 (map (lambda (info) (string-length (label info))) infos))))
  (eprintf "--------------------\n")
  (when title (eprintf "~a\n" title))
  (eprintf "~a\n" heading)
  (for ([info infos])
    (define value (check-info-value info))
    (eprintf "~a~a\n"
             (if (check-info-name info) (~a (label info) #:min-width width) "\n")
             (if (string-info? value) (string-info-value value) (format "~v" value))))
  (when error-message (eprintf "\n~a\n" error-message))
  (eprintf "--------------------\n"))

;; Runs checks as one named test, which ends at the first that fails.
(define-syntax test-case
  (syntax-rules ()
    [(_ name body ...) (%run-test name '() (lambda () (void) body ... (void)))]))

;; Runs checks as one test, which ends at the first that fails.
(define-syntax test-begin
  (syntax-rules ()
    [(_ body ...) (test-case #f body ...)]))

;; Makes a named group of tests, which run-tests runs.
(define-syntax test-suite
  (syntax-rules ()
    [(_ name #:before before #:after after test ...)
     (rackunit-test-suite name (lambda () (%in-suite test) ... (void)) before after)]
    [(_ name #:before before test ...) (test-suite name #:before before #:after void test ...)]
    [(_ name #:after after test ...) (test-suite name #:before void #:after after test ...)]
    [(_ name test ...) (test-suite name #:before void #:after void test ...)]))

;; One form of a suite. If its value is a suite, that runs too.
(define-syntax %in-suite
  (syntax-rules (define)
    [(_ (define part ...)) (define part ...)]
    [(_ test) (%run-suite test)]))

;; Defines a name for a group of tests.
(define-syntax define-test-suite
  (syntax-rules ()
    [(_ name test ...) (define name (test-suite (symbol->string 'name) test ...))]))

;; Defines and provides a name for a group of tests.
(define-syntax define/provide-test-suite
  (syntax-rules ()
    [(_ name test ...) (begin (define-test-suite name test ...) (provide name))]))

;; Whether it is a group of tests.
(define (test-suite? value)
  (rackunit-test-suite? value))

(define (%run-suite suite)
  (when (test-suite? suite)
    (parameterize ([%suite-names (cons (rackunit-test-suite-name suite) (%suite-names))])
      ((rackunit-test-suite-before suite))
      ((rackunit-test-suite-tests suite))
      ((rackunit-test-suite-after suite)))))

;; Runs a group of tests, prints a summary, and gives the number that did not pass.
(define (run-tests suite [verbosity 'normal])
  (unless (test-suite? suite)
    (raise-argument-error 'run-tests "(or/c test-case? test-suite?)" suite))
  (define tally (vector 0 0 0))
  (parameterize ([%test-tally tally] [%inside-test? #f])
    (%run-suite suite))
  (define-values (passed failed broken) (apply values (vector->list tally)))
  (unless (eq? verbosity 'quiet)
    (fprintf (if (zero? (+ failed broken)) (current-output-port) (current-error-port))
             "~a success(es) ~a failure(s) ~a error(s) ~a test(s) run\n"
             passed failed broken (+ passed failed broken)))
  (+ failed broken))
