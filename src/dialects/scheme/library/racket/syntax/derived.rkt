;;; The parts of the macro writer's library that are made of the rest.

;; Defines a value or function for the code of macros.
(define-syntax define-for-syntax
  (syntax-rules ()
    [(_ target body ...) (begin-for-syntax (define target body ...))]))

;; Like with-syntax, with each binding seeing those before it.
(define-syntax with-syntax*
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ (binding more ...) body ...) (with-syntax (binding) (with-syntax* (more ...) body ...))]))

;; Gives a list that a template made the place of another syntax object.
(define (%relocate place made)
  (if (pair? (syntax-e made))
      (datum->syntax made (syntax-e made) place)
      made))

;; Like syntax, for a form that errors are to find where the first argument was written.
(define-syntax syntax/loc
  (syntax-rules ()
    [(_ place template) (%relocate place (syntax template))]))

;; Like quasisyntax, for a form that errors are to find where the first argument was written.
(define-syntax quasisyntax/loc
  (syntax-rules ()
    [(_ place template) (%relocate place (quasisyntax template))]))

;; Makes an identifier from a pattern with ~a in it, as if it were written where the context is.
(define (format-id context pattern #:source [source #f] #:props [properties #f] #:subs? [parts? #f] . parts)
  (datum->syntax context (apply format-symbol pattern parts) source))

;; A new identifier.
(define (generate-temporary [base 'g])
  (car (generate-temporaries (list base))))

;; The first identifier that the list holds twice, or #f.
(define (check-duplicate-identifier identifiers)
  (check-duplicates identifiers bound-identifier=?))

;; Reports that a part of a macro's call is wrong.
(define (wrong-syntax part pattern . arguments)
  (raise-syntax-error #f (apply format pattern arguments) part))

;; What a syntax object holds, or any other value itself.
(define (%stx-e value)
  (if (syntax? value) (syntax-e value) value))

;; Whether it is the empty list, as syntax or not.
(define (stx-null? value)
  (null? (%stx-e value)))

;; Whether it is a pair, as syntax or not.
(define (stx-pair? value)
  (pair? (%stx-e value)))

;; The first part of a pair, as syntax or not.
(define (stx-car value)
  (car (%stx-e value)))

;; The rest of a pair, as syntax or not.
(define (stx-cdr value)
  (cdr (%stx-e value)))

;; The parts of a list, as syntax or not, or #f if it is not one.
(define (stx->list value)
  (syntax->list (datum->syntax #f value)))

;; Whether it is a list, as syntax or not.
(define (stx-list? value)
  (and (stx->list value) #t))

;; Like map, for lists that may be syntax.
(define (stx-map function . lists)
  (apply map function (map stx->list lists)))

;; Defines an unhygienic macro, as a function from data to data.
(define-syntax define-macro
  (syntax-rules ()
    [(_ (name . parameters) body ...) (define-macro name (lambda parameters body ...))]
    [(_ name function) (define-syntax name (%data-macro function))]))

;; Defines an unhygienic macro, in the manner of Common Lisp.
(define-syntax defmacro
  (syntax-rules ()
    [(_ name parameters body ...) (define-macro name (lambda parameters body ...))]))

;; A function that takes a syntax object apart as syntax-parse does.
(define-syntax syntax-parser
  (syntax-rules ()
    [(_ clause ...) (lambda (form) (syntax-parse form clause ...))]))

;; Defines a macro by the clauses of syntax-parse.
(define-syntax define-syntax-parser
  (syntax-rules ()
    [(_ name clause ...) (define-syntax name (syntax-parser clause ...))]))

;; Defines a macro with one pattern of syntax-parse.
(define-syntax define-syntax-parse-rule
  (syntax-rules ()
    [(_ (name . pattern) directive ... template)
     (define-syntax-parser name [(_ . pattern) directive ... (syntax template)])]))

;; An older name for define-syntax-parse-rule.
(define-syntax define-simple-macro
  (syntax-rules ()
    [(_ part ...) (define-syntax-parse-rule part ...)]))
