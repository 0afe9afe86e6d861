;;; racket/dict, for hash tables, vectors and lists of pairs.

;; Whether it is a hash table, a vector or a list of pairs.
(define (dict? value)
  (or (hash? value) (vector? value) (and (list? value) (andmap pair? value))))

;; A list of a dictionary's pairs, with errors laid to who.
(define (%dict-pairs who dictionary)
  (cond [(hash? dictionary) (hash->list dictionary)]
        [(vector? dictionary)
         (for/list ([value (in-vector dictionary)] [index (in-naturals)])
           (cons index value))]
        [(dict? dictionary) dictionary]
        [else (%expected who "dictionary" dictionary)]))

;; A pair of a key and its value, or #f.
(define (%dict-entry who dictionary key)
  (cond [(hash? dictionary)
         (and (hash-has-key? dictionary key) (cons key (hash-ref dictionary key)))]
        [(vector? dictionary)
         (and (exact-nonnegative-integer? key)
              (< key (vector-length dictionary))
              (cons key (vector-ref dictionary key)))]
        [else (assoc key (%dict-pairs who dictionary))]))

;; The value for a key, with errors laid to who.
(define (%dict-value who dictionary key failure)
  (let ([entry (%dict-entry who dictionary key)])
    (cond [entry (cdr entry)]
          [(eq? failure %absent) (%missing-key who key)]
          [(procedure? failure) (failure)]
          [else failure])))

;; The value for a key. Without one it gives failure, or calls that if it is a function.
(define (dict-ref dictionary key [failure %absent])
  (%dict-value 'dict-ref dictionary key failure))

;; Whether a dictionary has a key.
(define (dict-has-key? dictionary key)
  (pair? (%dict-entry 'dict-has-key? dictionary key)))

;; Checks for a dictionary that is changed by making a new one.
(define (%check-functional who dictionary)
  (unless (if (hash? dictionary) (immutable? dictionary) (and (list? dictionary) (dict? dictionary)))
    (%expected who "immutable hash table or list of pairs" dictionary)))

;; A dictionary like this one, with a value for a key.
(define (dict-set dictionary key value)
  (%check-functional 'dict-set dictionary)
  (if (hash? dictionary)
      (hash-set dictionary key value)
      (let ([index (index-where dictionary (lambda (entry) (equal? (car entry) key)))])
        (if index
            (list-set dictionary index (cons key value))
            (append dictionary (list (cons key value)))))))

;; A dictionary like this one, without a key.
(define (dict-remove dictionary key)
  (%check-functional 'dict-remove dictionary)
  (if (hash? dictionary)
      (hash-remove dictionary key)
      (remf* (lambda (entry) (equal? (car entry) key)) dictionary)))

;; A dictionary in which a key has what a function makes of its value, or of failure.
(define (dict-update dictionary key function [failure %absent])
  (dict-set dictionary key (function (%dict-value 'dict-update dictionary key failure))))

;; Gives a key a value in a mutable hash table or a vector.
(define (dict-set! dictionary key value)
  (if (vector? dictionary)
      (vector-set! dictionary key value)
      (hash-set! (%check-table 'dict-set! dictionary #t) key value)))

;; Takes a key out of a mutable hash table.
(define (dict-remove! dictionary key)
  (hash-remove! (%check-table 'dict-remove! dictionary #t) key))

;; Changes the value for a key to what a function makes of it, or of failure if there is none.
(define (dict-update! dictionary key function [failure %absent])
  (dict-set! dictionary key (function (%dict-value 'dict-update! dictionary key failure))))

;; The value for a key. A key without one is first given the default, or its result.
(define (dict-ref! dictionary key default)
  (let ([value (%dict-value 'dict-ref! dictionary key default)])
    (dict-set! dictionary key value)
    value))

;; A list of pairs, each of a key and its value.
(define (dict->list dictionary)
  (%dict-pairs 'dict->list dictionary))

;; A list of the keys of a dictionary.
(define (dict-keys dictionary)
  (map car (%dict-pairs 'dict-keys dictionary)))

;; A list of the values of a dictionary.
(define (dict-values dictionary)
  (map cdr (%dict-pairs 'dict-values dictionary)))

;; How many keys a dictionary has.
(define (dict-count dictionary)
  (if (hash? dictionary)
      (hash-count dictionary)
      (length (%dict-pairs 'dict-count dictionary))))

;; Whether a dictionary has no keys.
(define (dict-empty? dictionary)
  (zero? (dict-count dictionary)))

;; A list of the function's results for each key and its value.
(define (dict-map dictionary function)
  (map (lambda (entry) (function (car entry) (cdr entry))) (%dict-pairs 'dict-map dictionary)))

;; Calls a function with each key and its value, for its effect.
(define (dict-for-each dictionary function)
  (for-each (lambda (entry) (function (car entry) (cdr entry)))
            (%dict-pairs 'dict-for-each dictionary)))

;; A sequence of the keys of a dictionary, each with its value.
(define (in-dict dictionary)
  (let ([pairs (%dict-pairs 'in-dict dictionary)])
    (in-parallel (map car pairs) (map cdr pairs))))

;; A sequence of the keys of a dictionary.
(define (in-dict-keys dictionary)
  (in-list (dict-keys dictionary)))

;; A sequence of the values of a dictionary.
(define (in-dict-values dictionary)
  (in-list (dict-values dictionary)))

;; A sequence of pairs, each of a key and its value.
(define (in-dict-pairs dictionary)
  (in-list (dict->list dictionary)))
