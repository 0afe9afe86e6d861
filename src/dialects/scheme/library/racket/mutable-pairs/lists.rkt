;;; compatibility/mlist: lists that are made of mutable pairs.

;; A mutable list of the elements of a list.
(define (list->mlist items)
  (foldr mcons '() items))

;; A list of the elements of a mutable list.
(define (mlist->list items)
  (for/list ([item (in-mlist items)]) item))

;; Makes a mutable list of its arguments.
(define (mlist . items)
  (list->mlist items))

;; Whether it is a chain of mutable pairs that ends in the empty list.
(define (mlist? value)
  (let race ([slow value] [fast value])
    (cond [(not (mpair? fast)) (null? fast)]
          [(not (mpair? (mcdr fast))) (null? (mcdr fast))]
          [(eq? (mcdr slow) (mcdr (mcdr fast))) #f]
          [else (race (mcdr slow) (mcdr (mcdr fast)))])))

;; How many elements a mutable list has.
(define (mlength items)
  (length (mlist->list items)))

;; What is left of a mutable list after its first elements.
(define (mlist-tail items count)
  (for/fold ([rest items]) ([_ (in-range count)])
    (mcdr rest)))

;; The element at an index, counted from 0.
(define (mlist-ref items index)
  (mcar (mlist-tail items index)))

;; Joins mutable lists, copying all but the last.
(define (mappend . lists)
  (if (null? lists)
      '()
      (foldr mcons (last lists) (append-map mlist->list (drop-right lists 1)))))

;; Joins mutable lists by changing the end of each.
(define (mappend! . lists)
  (define (link items tail)
    (if (null? items)
        tail
        (begin (set-mcdr! (mlist-tail items (- (mlength items) 1)) tail)
               items)))
  (if (null? lists) '() (foldr link (last lists) (drop-right lists 1))))

;; A new mutable list with the elements in the opposite order.
(define (mreverse items)
  (foldl mcons '() (mlist->list items)))

;; Reverses a mutable list by changing its pairs.
(define (mreverse! items)
  (let walk ([items items] [result '()])
    (if (null? items)
        result
        (let ([rest (mcdr items)])
          (set-mcdr! items result)
          (walk rest items)))))

;; A mutable list of the function's results for the elements.
(define (mmap function items . more)
  (list->mlist (%map 'mmap function (mlist->list items) (map mlist->list more))))

;; Calls a function on the elements of mutable lists in order, for its effect.
(define (mfor-each function items . more)
  (apply for-each function (mlist->list items) (map mlist->list more)))

;; The rest of a mutable list from the first element that passes a test, or #f.
(define (%mfind test items)
  (let walk ([items items])
    (cond [(null? items) #f]
          [(test (mcar items)) items]
          [else (walk (mcdr items))])))

;; The rest of a mutable list from the first element that is equal to the item, or #f.
(define (mmember item items)
  (%mfind (lambda (each) (equal? item each)) items))

;; Like mmember, comparing with eq?.
(define (mmemq item items)
  (%mfind (lambda (each) (eq? item each)) items))

;; The first mutable pair whose car is the same as the key, or #f.
(define (%massociation same? key pairs)
  (let ([rest (%mfind (lambda (entry) (same? key (mcar entry))) pairs)])
    (and rest (mcar rest))))

;; The first mutable pair whose car is equal to the key, or #f.
(define (massoc key pairs)
  (%massociation equal? key pairs))

;; Like massoc, comparing with eq?.
(define (massq key pairs)
  (%massociation eq? key pairs))

;; Like mmember, comparing with eqv?.
(define (mmemv item items)
  (%mfind (lambda (each) (eqv? item each)) items))

;; Like massoc, comparing with eqv?.
(define (massv key pairs)
  (%massociation eqv? key pairs))
