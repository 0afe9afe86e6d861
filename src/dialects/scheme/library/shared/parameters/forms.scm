;; Like parameterize, but each value is worked out with the settings before it.
(define-syntax parameterize*
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ (setting more ...) body ...)
     (parameterize (setting) (parameterize* (more ...) body ...))]))
