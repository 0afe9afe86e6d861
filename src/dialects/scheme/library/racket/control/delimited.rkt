;;; The operators of racket/control.

;; Runs the body under a prompt, up to which shift and control capture.
(define-syntax reset
  (syntax-rules ()
    [(_ body ...) (call-with-continuation-prompt (lambda () body ...))]))

;; Runs the body under a prompt, up to which control and shift capture.
(define-syntax prompt
  (syntax-rules ()
    [(_ body ...) (reset body ...)]))

;; Names the computation up to the nearest prompt, and runs the body in its place.
(define-syntax control
  (syntax-rules ()
    [(_ name body ...)
     (call-with-composable-continuation
      (lambda (name)
        (abort-current-continuation (default-continuation-prompt-tag)
                                    (lambda () body ...))))]))

;; Like control, but each call of the named computation has a prompt of its own.
(define-syntax shift
  (syntax-rules ()
    [(_ name body ...)
     (control rest
       (let ([name (lambda results (reset (apply rest results)))])
         body ...))]))

;; Makes the values those of the nearest prompt.
(define (abort . results)
  (abort-current-continuation (default-continuation-prompt-tag)
                              (lambda () (apply values results))))
