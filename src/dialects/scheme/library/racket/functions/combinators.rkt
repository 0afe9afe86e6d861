;;; racket/function and racket/bool.

;; Gives its argument.
(define (identity value)
  value)

;; A function that gives this value, whatever its arguments.
(define (const value)
  (define (const . ignored) value)
  const)

;; Makes a function of no arguments.
(define-syntax thunk
  (syntax-rules ()
    [(_ body ...) (lambda () body ...)]))

;; Makes a function that ignores any arguments.
(define-syntax thunk*
  (syntax-rules ()
    [(_ body ...) (lambda ignored body ...)]))

;; Checks that all are functions.
(define (%check-functions who functions)
  (for-each (lambda (each) (unless (procedure? each) (%expected who "function" each)))
            functions))

;; A function that gives #t where this one gives #f, and otherwise #f.
(define (negate test)
  (%check-functions 'negate (list test))
  (if (eqv? (procedure-arity test) 1)
      (lambda (value) (not (test value)))
      (lambda arguments (not (apply test arguments)))))

;; Joins functions from the right, two at a time.
(define (%compose who join functions)
  (%check-functions who functions)
  (if (null? functions)
      values
      (let ([backwards (reverse functions)])
        (foldl join (car backwards) (cdr backwards)))))

;; A function that calls the last function, and passes the results to each earlier one in turn.
(define (compose . functions)
  (%compose 'compose
            (lambda (outer inner)
              (let ([single? (eqv? (procedure-arity outer) 1)])
                (if (and single? (eqv? (procedure-arity inner) 1))
                    (let ([composed (lambda (value) (outer (inner value)))])
                      composed)
                    (let ([composed (lambda arguments
                                      (let-values ([results (apply inner arguments)])
                                        (apply outer results)))])
                      composed))))
            functions))

;; Like compose, for functions that pass one value to each other.
(define (compose1 . functions)
  (%compose 'compose1
            (lambda (outer inner)
              (define (composed . arguments) (outer (apply inner arguments)))
              composed)
            functions))

;; A test that passes when all these tests do.
(define (conjoin . tests)
  (%check-functions 'conjoin tests)
  (define (conjoined . arguments)
    (andmap (lambda (test) (apply test arguments)) tests))
  conjoined)

;; A test that passes when any of these tests does.
(define (disjoin . tests)
  (%check-functions 'disjoin tests)
  (define (disjoined . arguments)
    (ormap (lambda (test) (apply test arguments)) tests))
  disjoined)

;; The one argument that is not #f, or #f if both or neither are.
(define (xor a b)
  (if a (and (not b) a) b))

;; Whether not all the expressions are true.
(define-syntax nand
  (syntax-rules ()
    [(_ test ...) (not (and test ...))]))

;; Whether none of the expressions is true.
(define-syntax nor
  (syntax-rules ()
    [(_ test ...) (not (or test ...))]))

;; The second expression if the first is true, and otherwise #t.
(define-syntax implies
  (syntax-rules ()
    [(_ premise conclusion) (if premise conclusion #t)]))
