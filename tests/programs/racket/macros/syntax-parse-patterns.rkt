#lang racket
(require (for-syntax syntax/parse) syntax/parse/define)

(define-syntax (my-let stx)
  (define-syntax-class binding
    #:description "binding pair"
    (pattern (var:id rhs:expr)))
  (syntax-parse stx
    [(_ (b:binding ...) body:expr ...+)
     #:fail-when (check-duplicate-identifier (syntax->list #'(b.var ...))) "duplicate name"
     #'((lambda (b.var ...) body ...) b.rhs ...)]))
(my-let ([a 1] [b 2]) (+ a b))

(define-syntax (my-cond stx)
  (syntax-parse stx
    #:literals (else)
    #:datum-literals (then)
    [(_) #'(void)]
    [(_ [else e]) #'e]
    [(_ [test then e] more ...) #'(if test e (my-cond more ...))]))
(my-cond [#f then 1] [else 2])

(define-syntax (options stx)
  (syntax-parse stx
    [(_ (~alt (~once (~seq #:a a)) (~optional (~seq #:b b) #:defaults ([b #'0])) rest:nat) ...)
     #'(list a b rest ...)]))
(options 7 #:b 2 8 #:a 1)
(options #:a 1)

(begin-for-syntax
  (define-splicing-syntax-class entry
    (pattern (~seq key:keyword value:expr) #:attr size 2)))
(define-syntax (table stx)
  (syntax-parse stx
    [(_ e:entry ... last)
     #:do [(define total (apply + (attribute e.size)))]
     #`(list #,total (~@ 'e.key e.value) ... last)]))
(table #:x 1 #:y 2 3)

(define-simple-macro (while test:expr body ...+)
  (let loop () (when test body ... (loop))))
(define n 0)
(while (< n 3) (set! n (add1 n)))
n
