;;; Association lists.

;; An association list with one more pair in front.
(define (alist-cons key value pairs)
  (cons (cons key value) pairs))

;; A copy of an association list, in which each association is a new pair.
(define (alist-copy pairs)
  (%map 'alist-copy (lambda (entry) (if (pair? entry) (cons (car entry) (cdr entry)) entry)) pairs '()))

;; An association list without any pair whose car is equal to the key.
(define (alist-delete key pairs [same? equal?])
  (remove (lambda (entry) (same? key (car entry))) pairs))

;; Like alist-delete, by changing the list.
(define (alist-delete! key pairs [same? equal?])
  (remove! (lambda (entry) (same? key (car entry))) pairs))

;; An association list without any pair whose car is eq? to the key.
(define (del-assq key pairs)
  (alist-delete key pairs eq?))

;; An association list without any pair whose car is eqv? to the key.
(define (del-assv key pairs)
  (alist-delete key pairs eqv?))

;; An association list without any pair whose car is equal to the key.
(define (del-assoc key pairs)
  (alist-delete key pairs))

;; Like del-assq, by changing the list.
(define (del-assq! key pairs)
  (alist-delete! key pairs eq?))

;; Like del-assv, by changing the list.
(define (del-assv! key pairs)
  (alist-delete! key pairs eqv?))

;; Like del-assoc, by changing the list.
(define (del-assoc! key pairs)
  (alist-delete! key pairs))

;; Whether it is a list of pairs.
(define (alist? value)
  (and (list? value) (every pair? value)))

;; A function like assoc that compares with a test, and finds each key with a selector.
(define (association-procedure same? selector)
  (lambda (key items)
    (find (lambda (item) (same? key (selector item))) items)))
