;;; The functions of racket/base and racket/list that call a function on every element.

;; Combines the elements from the left. The function takes an element and the result so far.
(define (foldl function initial items . more)
  (%fold 'foldl function initial items more))

;; Combines the elements from the right. The function takes an element and the result so far.
(define (foldr function initial items . more)
  (%fold-right 'foldr function initial items more))

;; Whether all the elements pass a test. If so, gives the last result.
(define (andmap test items . more)
  (%check-callback 'andmap test (+ 1 (length more)))
  (unless (list? items) (%check-list 'andmap items))
  (%first-result 'andmap test items more #f))

;; The first result of a test on the elements that is not #f.
(define (ormap test items . more)
  (%check-callback 'ormap test (+ 1 (length more)))
  (unless (list? items) (%check-list 'ormap items))
  (%first-result 'ormap test items more #t))

;; A list of the function's results for 0, 1 and so on.
(define (build-list size function)
  (%tabulate 'build-list size function))

;; A list of the elements that fail a test.
(define (filter-not test items)
  (%check-walk 'filter-not test items)
  (%keep test items #f))

;; Joins the lists that a function gives for the elements.
(define (append-map function items . more)
  (%append-all 'append-map (%map 'append-map function items more)))

;; The first element whose score beats all the others.
(define (%best who beats? score items)
  (%check-callback who score 1)
  (unless (and (pair? items) (list? items)) (%expected who "non-empty list" items))
  (let walk ([items items] [best #f] [record #f])
    (if (null? items)
        best
        (let ([points (score (car items))])
          (unless (real? points) (%expected who "function that returns real numbers" score))
          (if (or (not record) (beats? points record))
              (walk (cdr items) (car items) points)
              (walk (cdr items) best record))))))

;; The first element for which a function gives the least number.
(define (argmin function items)
  (%best 'argmin < function items))

;; The first element for which a function gives the greatest number.
(define (argmax function items)
  (%best 'argmax > function items))

;; A list of lists, each with the elements that have the same key.
(define (group-by key items [same? equal?])
  (let ([leaders (%leaders (%map 'group-by key items '()) same?)]
        [groups (make-vector (length items) '())])
    (for-each (lambda (item leader)
                (vector-set! groups leader (cons item (vector-ref groups leader))))
              items
              leaders)
    (%map-one reverse (%keep pair? (vector->list groups) #t))))

;; A list without the elements that are the same as an earlier one.
(define (remove-duplicates items [same? equal?] #:key [key #f])
  (%check-list 'remove-duplicates items)
  (%distinct items (if key (%map 'remove-duplicates key items '()) items) same?))

;; The first element that is the same as an earlier one, or #f.
(define (check-duplicates items [same? equal?] #:key [key values] #:default [default #f])
  (let walk ([leaders (%leaders (%map 'check-duplicates key items '()) same?)]
             [items items]
             [index 0])
    (cond [(null? items) (if (procedure? default) (default) default)]
          [(= (car leaders) index) (walk (cdr leaders) (cdr items) (+ index 1))]
          [else (car items)])))

;; A new list in which the element at an index has been put through a function.
(define (list-update items index function)
  (list-set items index (function (list-ref items index))))
