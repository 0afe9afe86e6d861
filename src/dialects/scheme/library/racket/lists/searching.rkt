;;; The functions of racket/base and racket/list that look for elements.

;; The rest of the list from the first element that passes a test, or #f.
(define (memf test items)
  (%find-tail 'memf test items))

;; The first element that passes a test, or #f.
(define (findf test items)
  (let ([rest (%find-tail 'findf test items)])
    (and rest (car rest))))

;; The first pair whose car passes a test, or #f.
(define (assf test pairs)
  (%check-callback 'assf test 1)
  (let ([rest (%find-tail 'assf
                          (lambda (entry)
                            (if (pair? entry) (test (car entry)) (%expected 'assf "pair" entry)))
                          pairs)])
    (and rest (car rest))))

;; The index of the first element that is equal to the item, or #f.
(define (index-of items item [same? equal?])
  (%find-index 'index-of (lambda (each) (same? each item)) items))

;; The index of the first element that passes a test, or #f.
(define (index-where items test)
  (%find-index 'index-where test items))

;; The indices of the elements that pass a test.
(define (%indices who items test)
  (let walk ([results (%map who test items '())] [index 0] [found '()])
    (if (null? results)
        (reverse found)
        (walk (cdr results) (+ index 1) (if (car results) (cons index found) found)))))

;; A list of the indices of the elements that are equal to the item.
(define (indexes-of items item [same? equal?])
  (%indices 'indexes-of items (lambda (each) (same? each item))))

;; A list of the indices of the elements that pass a test.
(define (indexes-where items test)
  (%indices 'indexes-where items test))

;; The list without the first element that passes a test.
(define (%remove-first who test items)
  (unless (list? items) (%check-list who items))
  (let ([index (%find-index who test items)])
    (if index
        (append (take items index) (list-tail items (+ index 1)))
        items)))

;; The list without any element that is the same as one of the unwanted.
(define (%remove-all who unwanted items same?)
  (%check-list who unwanted)
  (%check-list who items)
  (%keep (if (eq? same? equal?)
             (lambda (each) (member each unwanted))
             (lambda (each) (ormap (lambda (item) (same? item each)) unwanted)))
         items
         #f))

;; The list without the first element that is equal to the item.
(define (remove item items [same? equal?])
  (%remove-first 'remove (lambda (each) (same? item each)) items))

;; The list without the first element that is eq? to the item.
(define (remq item items)
  (%remove-first 'remq (lambda (each) (eq? item each)) items))

;; The list without the first element that is eqv? to the item.
(define (remv item items)
  (%remove-first 'remv (lambda (each) (eqv? item each)) items))

;; The list without the first element that passes a test.
(define (remf test items)
  (%remove-first 'remf test items))

;; The list without any element that is equal to one of the unwanted.
(define (remove* unwanted items [same? equal?])
  (%remove-all 'remove* unwanted items same?))

;; The list without any element that is eq? to one of the unwanted.
(define (remq* unwanted items)
  (%remove-all 'remq* unwanted items eq?))

;; The list without any element that is eqv? to one of the unwanted.
(define (remv* unwanted items)
  (%remove-all 'remv* unwanted items eqv?))

;; The list without any element that passes a test.
(define (remf* test items)
  (%check-walk 'remf* test items)
  (%keep test items #f))

;; The elements at the front of a list that pass a test.
(define (takef items test)
  (take items (%count-while 'takef test items)))

;; The list from the first element that fails a test.
(define (dropf items test)
  (drop items (%count-while 'dropf test items)))

;; Two values: the elements at the front that pass a test, and the rest.
(define (splitf-at items test)
  (split-at items (%count-while 'splitf-at test items)))

;; The elements at the end of a list that pass a test.
(define (takef-right items test)
  (take-right items (%count-while 'takef-right test (reverse items))))

;; The list without the elements at its end that pass a test.
(define (dropf-right items test)
  (drop-right items (%count-while 'dropf-right test (reverse items))))

;; Two values: the list up to the elements at its end that pass a test, and those elements.
(define (splitf-at-right items test)
  (split-at-right items (%count-while 'splitf-at-right test (reverse items))))

;; Three values: the start that two lists share, and what is left of each.
(define (split-common-prefix left right [same? equal?])
  (let walk ([left left] [right right] [shared '()])
    (if (and (pair? left) (pair? right) (same? (car left) (car right)))
        (walk (cdr left) (cdr right) (cons (car left) shared))
        (values (reverse shared) left right))))

;; The start that two lists share.
(define (take-common-prefix left right [same? equal?])
  (let-values ([(shared left right) (split-common-prefix left right same?)])
    shared))

;; Two values: what is left of each list after the start that they share.
(define (drop-common-prefix left right [same? equal?])
  (let-values ([(shared left right) (split-common-prefix left right same?)])
    (values left right)))

;; Whether the second list starts with the first.
(define (list-prefix? prefix items [same? equal?])
  (%check-list 'list-prefix? prefix)
  (unless (list? items) (%check-list 'list-prefix? items))
  (let-values ([(shared left right) (split-common-prefix prefix items same?)])
    (null? left)))
