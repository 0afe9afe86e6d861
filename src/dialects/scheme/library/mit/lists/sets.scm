;;; SRFI 1's lists as sets.

;; Whether each list has every element of the one before it.
(define (lset<= same? . lists)
  (or (null? lists)
      (every (lambda (left right) (every (lambda (item) (pair? (member item right same?))) left))
             lists
             (cdr lists))))

;; Whether the lists have the same elements, in any order.
(define (lset= same? . lists)
  (and (apply lset<= same? lists)
       (apply lset<= (lambda (a b) (same? b a)) (reverse lists))))

;; The list with those of the items added that it does not have.
(define (lset-adjoin same? items . more)
  (fold (lambda (item result)
          (if (any (lambda (each) (same? each item)) result) result (cons item result)))
        items
        more))

;; A list of the elements that are in any of the lists.
(define (lset-union same? . lists)
  (reduce (lambda (items result) (if (null? result) items (apply lset-adjoin same? result items)))
          '()
          lists))

;; Two lists: the elements of the first list that are in none of the others, and the rest.
(define (lset-diff+intersection same? items . others)
  (partition (lambda (item) (not (any (lambda (other) (member item other same?)) others)))
             items))

;; The elements of the first list that are in all the others.
(define (lset-intersection same? items . others)
  (filter (lambda (item) (every (lambda (other) (member item other same?)) others))
          items))

;; The elements of the first list that are in none of the others.
(define (lset-difference same? items . others)
  (remove (lambda (item) (any (lambda (other) (member item other same?)) others))
          items))

;; A list of the elements that are in an odd number of the lists.
(define (lset-xor same? . lists)
  (reduce (lambda (items result)
            (append-reverse (lset-difference same? items result)
                            (lset-difference same? result items)))
          '()
          lists))

;; Like lset-union, and free to change the lists.
(define (lset-union! same? . lists)
  (apply lset-union same? lists))

;; Like lset-intersection, and free to change the first list.
(define (lset-intersection! same? items . others)
  (apply lset-intersection same? items others))

;; Like lset-difference, and free to change the first list.
(define (lset-difference! same? items . others)
  (apply lset-difference same? items others))

;; Like lset-xor, and free to change the lists.
(define (lset-xor! same? . lists)
  (apply lset-xor same? lists))

;; Like lset-diff+intersection, and free to change the first list.
(define (lset-diff+intersection! same? items . others)
  (apply lset-diff+intersection same? items others))
