#lang racket
(require racket/stxparam compatibility/defmacro (for-syntax racket/syntax))

(define-syntax-parameter it (lambda (stx) (raise-syntax-error #f "outside aif" stx)))
(define-syntax-rule (aif test yes no)
  (let ([value test])
    (if value (syntax-parameterize ([it (make-rename-transformer #'value)]) yes) no)))
(aif 10 (aif 20 (list it) 0) 0)

(define-syntax (record stx)
  (syntax-case stx ()
    [(_ name (field ...))
     #`(begin
         (define (name field ...) (vector field ...))
         #,@(for/list ([each (syntax->list #'(field ...))] [index (in-naturals)])
              (with-syntax ([reader (format-id #'name "~a-~a" #'name each)])
                #`(define (reader v) (vector-ref v #,index)))))]))
(record point (x y))
(point-y (point 1 2))

(define-syntax (five stx) (datum->syntax stx (double 5)))
(define-for-syntax (double n) (* 2 n))
(define (double n) 'run-time)
(list five (double 1))

(define-syntax (parallel-set! stx)
  (syntax-case stx ()
    [(_ [name value] ...)
     (with-syntax ([(held ...) (generate-temporaries #'(name ...))])
       #'(let ([held value] ...) (set! name held) ...))]))
(let ([a 1] [b 2]) (parallel-set! [a b] [b a]) (list a b))

(define-syntax-rule (each-with-all a ...) '((a a ...) ...))
(each-with-all 1 2)

(define cell (box 1))
(define-syntax content
  (syntax-id-rules (set!) [(set! _ v) (set-box! cell v)] [_ (unbox cell)]))
(set! content 4)
content

(define-macro (twice form) `(begin ,form ,form))
(twice (display "x"))

(define-namespace-anchor anchor)
(define top (namespace-anchor->namespace anchor))
(with-handlers ([exn:fail:syntax? exn-message]) (eval '(list it) top))
(eval '(let ([x 2]) (* x x)) (make-base-namespace))
(parameterize ([current-namespace (make-base-namespace)])
  (namespace-require 'racket/list)
  (eval '(define z (first '(9))))
  (eval 'z))
