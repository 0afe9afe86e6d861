;;; The functions on hash tables that call back, and racket/hash.

;; Stands for a default that was not given.
(define (%absent)
  #f)

;; The value that an update starts from.
(define (%current-value who table key failure)
  (if (eq? failure %absent)
      (hash-ref table key (lambda () (%missing-key who key)))
      (hash-ref table key failure)))

;; Changes the value for a key to what a function makes of it, or of failure if there is none.
(define (hash-update! table key function [failure %absent])
  (%check-table 'hash-update! table #t)
  (%check-callback 'hash-update! function 1)
  (hash-set! table key (function (%current-value 'hash-update! table key failure))))

;; An immutable table in which a key has what a function makes of its value, or of failure.
(define (hash-update table key function [failure %absent])
  (%check-table 'hash-update table #f)
  (%check-callback 'hash-update function 1)
  (hash-set table key (function (%current-value 'hash-update table key failure))))

;; The value for a key. A key without one is first given the default, or its result.
(define (hash-ref! table key default)
  (%check-table 'hash-ref! table #t)
  (if (hash-has-key? table key)
      (hash-ref table key)
      (let ([value (if (procedure? default) (default) default)])
        (hash-set! table key value)
        value)))

;; The pairs that a function of a key and a value is to be called for.
(define (%table-pairs who table function sorted?)
  (%check-table who table)
  (%check-callback who function 2)
  (hash->list table sorted?))

;; A list of the function's results for each key and its value.
(define (hash-map table function [sorted? #f])
  (%map-one (lambda (entry) (function (car entry) (cdr entry)))
            (%table-pairs 'hash-map table function sorted?)))

;; Calls a function with each key and its value, for its effect.
(define (hash-for-each table function [sorted? #f])
  (for-each (lambda (entry) (function (car entry) (cdr entry)))
            (%table-pairs 'hash-for-each table function sorted?)))

;; A table of the same kind, with the key and value that a function gives for each entry.
(define (hash-map/copy table function)
  (for/fold ([result (hash-copy-clear table)])
            ([entry (in-list (%table-pairs 'hash-map/copy table function #f))])
    (let-values ([(key value) (function (car entry) (cdr entry))])
      (%table-put result key value))))

;; A table of either kind, once a key has a value in it.
(define (%table-put table key value)
  (if (immutable? table)
      (hash-set table key value)
      (begin (hash-set! table key value) table)))

;; Settles the two values of a key that is in two tables.
(define (%combine who combine combine/key key old new)
  (cond [combine/key (combine/key key old new)]
        [combine (combine old new)]
        [else (%duplicate-key who key)]))

;; Adds the entries of other tables to a table.
(define (%unite who table others combine combine/key)
  (for*/fold ([result table])
             ([other (in-list others)]
              [(key value) (%check-table who other)])
    (%table-put result
                key
                (if (hash-has-key? result key)
                    (%combine who combine combine/key key (hash-ref result key) value)
                    value))))

;; An immutable table with the entries of all the tables.
(define (hash-union table #:combine [combine #f] #:combine/key [combine/key #f] . others)
  (%unite 'hash-union (%check-table 'hash-union table #f) others combine combine/key))

;; Adds the entries of other tables to a mutable table.
(define (hash-union! table #:combine [combine #f] #:combine/key [combine/key #f] . others)
  (%unite 'hash-union! (%check-table 'hash-union! table #t) others combine combine/key)
  (void))

;; An immutable table with the keys that all the tables have.
(define (hash-intersect table #:combine [combine #f] #:combine/key [combine/key #f] . others)
  (for/fold ([result (hash-clear (%check-table 'hash-intersect table #f))])
            ([(key value) table]
             #:when (andmap (lambda (other) (hash-has-key? other key)) others))
    (hash-set result
              key
              (for/fold ([value value]) ([other (in-list others)])
                (%combine 'hash-intersect combine combine/key key value (hash-ref other key))))))
