;;; Searching, filtering and deleting, from SRFI 1 and MIT Scheme.

;; The first element that passes a test, or #f.
(define (find test items)
  (let ([rest (%find-tail 'find test items)])
    (and rest (car rest))))

;; The rest of the list from the first element that passes a test, or #f.
(define (find-tail test items)
  (%find-tail 'find-tail test items))

;; The first result of a test on the elements that is not #f.
(define (any test items . more)
  (%first-result 'any test items more #t))

;; Whether all the elements pass a test. If so, gives the last result.
(define (every test items . more)
  (%first-result 'every test items more #f))

;; The index of the first element that passes a test, or #f.
(define (list-index test items . more)
  (if (null? more)
      (%find-index 'list-index test items)
      (list-index (lambda (row) (apply test row)) (%map 'list-index list items more))))

;; Whether the lists have the same length, and elements that pass same?.
(define (list= same? . lists)
  (or (null? lists)
      (every (lambda (left right)
               (and (= (length left) (length right)) (every same? left right) #t))
             lists
             (cdr lists))))

;; The elements at the front of a list that pass a test.
(define (take-while test items)
  (take items (%count-while 'take-while test items)))

;; Cuts a list short at the first element that fails a test.
(define (take-while! test items)
  (take! items (%count-while 'take-while! test items)))

;; The list from the first element that fails a test.
(define (drop-while test items)
  (drop items (%count-while 'drop-while test items)))

;; Two values: the elements at the front that pass a test, and the rest.
(define (span test items)
  (split-at items (%count-while 'span test items)))

;; Like span, by cutting the list in two.
(define (span! test items)
  (split-at! items (%count-while 'span! test items)))

;; Two values: the elements before the first that passes a test, and the rest.
(define (break test items)
  (span (lambda (item) (not (test item))) items))

;; Like break, by cutting the list in two.
(define (break! test items)
  (span! (lambda (item) (not (test item))) items))

;; A list of the elements that fail a test.
(define (remove test items)
  (%check-list 'remove items)
  (%keep test items #f))

;; Unlinks the pairs whose elements pass a test, and gives what is left.
(define (%unlink who test items)
  (%check-list who items)
  (let ([anchor (cons #f items)])
    (let walk ([previous anchor])
      (cond [(null? (cdr previous)) (cdr anchor)]
            [(test (cadr previous))
             (set-cdr! previous (cddr previous))
             (walk previous)]
            [else (walk (cdr previous))]))))

;; Like remove, by changing the list.
(define (remove! test items)
  (%unlink 'remove! test items))

;; Like filter, by changing the list.
(define (filter! test items)
  (%unlink 'filter! (lambda (item) (not (test item))) items))

;; Like partition, and free to change the list.
(define (partition! test items)
  (partition test items))

;; The list without any element that is equal to the item.
(define (delete item items [same? equal?])
  (%check-list 'delete items)
  (%keep (lambda (each) (same? item each)) items #f))

;; Like delete, by changing the list.
(define (delete! item items [same? equal?])
  (%unlink 'delete! (lambda (each) (same? item each)) items))

;; The list without any element that is eq? to the item.
(define (delq item items)
  (delete item items eq?))

;; Like delq, by changing the list.
(define (delq! item items)
  (delete! item items eq?))

;; The list without any element that is eqv? to the item.
(define (delv item items)
  (delete item items eqv?))

;; Like delv, by changing the list.
(define (delv! item items)
  (delete! item items eqv?))

;; A list without the elements that are the same as an earlier one.
(define (delete-duplicates items [same? equal?])
  (%check-list 'delete-duplicates items)
  (%distinct items items same?))

;; Like delete-duplicates, and free to change the list.
(define (delete-duplicates! items [same? equal?])
  (delete-duplicates items same?))

;; A function like member that compares with this test.
(define (member-procedure same?)
  (lambda (item items) (member item items same?)))
