;; Gives the values of the body, after writing how long it took.
(define-syntax time
  (syntax-rules ()
    [(_ first more ...) (%time (lambda () first more ...))]))

;; Calls a function and reports its time.
(define (%time body)
  (let-values ([(results cpu real gc) (time-apply body '())])
    (printf "cpu time: ~a real time: ~a gc time: ~a\n" cpu real gc)
    (apply values results)))
