;;; The functions on hash tables that call back.

;; Changes the value for a key to what a function makes of it, or of the result of fail.
(define (hash-table-update! table key function [fail #f])
  (hash-table-set! table key (function (hash-table-ref table key fail))))

;; Changes the value for a key to what a function makes of it, or of the default.
(define (hash-table-update!/default table key function default)
  (hash-table-set! table key (function (hash-table-ref/default table key default))))

;; The value for a key. A key without one is first given the result of make-value.
(define (hash-table-intern! table key make-value)
  (hash-table-ref table
                  key
                  (lambda ()
                    (let ([value (make-value)])
                      (hash-table-set! table key value)
                      value))))

;; Combines the entries. The function takes a key, its value and the result so far.
(define (hash-table-fold table function initial)
  (fold-right (lambda (entry result) (function (car entry) (cdr entry) result))
              initial
              (hash-table->alist table)))

;; Calls a function with each key and its value, for its effect.
(define (hash-table-walk table function)
  (for-each (lambda (entry) (function (car entry) (cdr entry)))
            (reverse (hash-table->alist table))))

;; Calls a function with each key and its value, for its effect.
(define (hash-table-for-each table function)
  (hash-table-walk table function))

;; How many keys, each with its value, pass a test.
(define (hash-table-count test table)
  (count (lambda (entry) (test (car entry) (cdr entry))) (hash-table->alist table)))

;; Takes out every key that, with its value, passes a test.
(define (hash-table-prune! test table)
  (hash-table-walk table (lambda (key value) (when (test key value) (hash-table-delete! table key)))))
