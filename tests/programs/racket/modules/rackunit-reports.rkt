#lang racket
(require rackunit rackunit/text-ui)

;; The file's name differs from run to run, so it is taken out.
(define-syntax-rule (reporting form ...)
  (let ([port (open-output-string)])
    (parameterize ([current-error-port port]) form ...)
    (display (regexp-replace* #rx"location:[^:]*" (get-output-string port) "at"))))

(define-simple-check (check-odd n) (odd? n))
(reporting
 (check-equal? (list 1 'a) 2 "a message")
 (check-odd 2)
 (check-match 1 (list a))
 (check-equal? (car 1) 1)
 (test-case "stops" (check-true 1) (displayln "not reached"))
 (run-tests (test-suite "all" (check-eq? 1 1) (test-case "broken" (error "no")))))
(run-tests (test-suite "all" (test-equal? "one" 1 1) (check-exn #rx"b" (lambda () (error "b")))))
