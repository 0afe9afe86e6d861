;; Assigns variables while the body runs, and gives them their old values back afterwards.
(define-syntax fluid-let
  (syntax-rules ()
    [(_ (binding ...) body ...) (%fluid-let (binding ...) () body ...)]))

;; Gives each variable a place for the value that it does not have at present.
(define-syntax %fluid-let
  (syntax-rules ()
    [(_ ([name value] more ...) (done ...) body ...)
     (%fluid-let (more ...) (done ... [name other value]) body ...)]
    [(_ () ([name other value] ...) body ...)
     (let ([other value] ...)
       (define (swap!)
         (let ([current name])
           (set! name other)
           (set! other current))
         ...
         #t)
       (dynamic-wind swap! (lambda () body ...) swap!))]))
