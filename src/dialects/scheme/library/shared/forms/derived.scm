;;; Small forms that are defined by others.

;; Gives the values of the first expression, after evaluating the others.
(define-syntax begin0
  (syntax-rules ()
    [(_ first more ...)
     (let-values ([results first])
       more ...
       (apply values results))]))

;; Gives names to the several values of expressions that can refer to them.
(define-syntax letrec-values
  (syntax-rules ()
    [(_ ([names value] ...) body ...)
     (let ()
       (define-values names value) ...
       (let () body ...))]))
