;;; The folds, unfolds and maps of SRFI 1 and MIT Scheme.

;; Combines the elements from the left. The function takes an element and the result so far.
(define (fold function initial items . more)
  (%fold 'fold function initial items more))

;; Combines the elements from the right. The function takes an element and the result so far.
(define (fold-right function initial items . more)
  (%fold-right 'fold-right function initial items more))

;; Combines the elements from the left. The function takes the result so far and an element.
(define (fold-left function initial items . more)
  (if (null? more)
      (%fold 'fold-left (lambda (item result) (function result item)) initial items '())
      (fold (lambda (row result) (apply function result row))
            initial
            (%map 'fold-left list items more))))

;; Like fold, starting from the first element. An empty list gives the default.
(define (reduce function default items)
  (if (zero? (%check-list 'reduce items))
      default
      (fold function (car items) (cdr items))))

;; Like fold-left, starting from the first element. An empty list gives the default.
(define (reduce-left function default items)
  (if (zero? (%check-list 'reduce-left items))
      default
      (fold-left function (car items) (cdr items))))

;; Like fold-right, starting from the last element. An empty list gives the default.
(define (reduce-right function default items)
  (%check-list 'reduce-right items)
  (reduce function default (reverse items)))

;; For each position in the lists, a list of their pairs there.
(define (%pair-rows who lists)
  (%check-lists who list lists 0)
  (let walk ([lists lists] [rows '()])
    (if (%cars lists)
        (walk (%cdrs lists) (cons lists rows))
        (reverse rows))))

;; Like fold, over the pairs of the lists and not their elements.
(define (pair-fold function initial items . more)
  (fold (lambda (row result) (apply function (append row (list result))))
        initial
        (%pair-rows 'pair-fold (cons items more))))

;; Like fold-right, over the pairs of the lists and not their elements.
(define (pair-fold-right function initial items . more)
  (fold-right (lambda (row result) (apply function (append row (list result))))
              initial
              (%pair-rows 'pair-fold-right (cons items more))))

;; Like for-each, over the pairs of the lists and not their elements.
(define (pair-for-each function items . more)
  (for-each (lambda (row) (apply function row))
            (%pair-rows 'pair-for-each (cons items more))))

;; A list of what the mapper makes of each seed, up to the first seed that passes stop?.
(define (unfold stop? mapper successor seed [make-tail (lambda (seed) '())])
  (let walk ([seed seed] [results '()])
    (if (stop? seed)
        (append-reverse results (make-tail seed))
        (let ([result (mapper seed)])
          (walk (successor seed) (cons result results))))))

;; Like unfold, building the list from its end.
(define (unfold-right stop? mapper successor seed [tail '()])
  (let walk ([seed seed] [results tail])
    (if (stop? seed)
        results
        (let ([result (mapper seed)])
          (walk (successor seed) (cons result results))))))

;; The function's results for the elements, found from the last to the first.
(define (%map-backwards who function items more)
  (fold-right (lambda (row results) (cons (apply function row) results))
              '()
              (%map who list items more)))

;; Joins the lists that a function gives for the elements.
(define (append-map function items . more)
  (concatenate (%map-backwards 'append-map function items more)))

;; Joins the lists that a function gives for the elements, by changing their ends.
(define (append-map! function items . more)
  (concatenate! (%map-backwards 'append-map! function items more)))

;; Like map, with a promise to go from the first element to the last.
(define (map-in-order function items . more)
  (%map 'map-in-order function items more))

;; Puts the function's results in place of the elements of the first list.
(define (map! function items . more)
  (pair-for-each (lambda (pair results) (set-car! pair (car results)))
                 items
                 (%map 'map! function items more))
  items)

;; A list of the function's results for 0, 1 and so on, found from the last to the first.
(define (list-tabulate size function)
  (%check-size 'list-tabulate size)
  (unfold-right negative? function (lambda (index) (- index 1)) (- size 1)))

;; Another name for list-tabulate.
(define (make-initialized-list size function)
  (list-tabulate size function))

;; A list of lists, each with one element from every list.
(define (zip items . more)
  (%map 'zip list items more))

;; A list of the first elements of the lists.
(define (unzip1 rows)
  (map first rows))

;; Two lists: of the first elements of the lists, and of the second.
(define (unzip2 rows)
  (values (map first rows) (map second rows)))

;; Like unzip2, for three elements.
(define (unzip3 rows)
  (values (map first rows) (map second rows) (map third rows)))

;; Like unzip2, for four elements.
(define (unzip4 rows)
  (values (map first rows) (map second rows) (map third rows) (map fourth rows)))

;; Like unzip2, for five elements.
(define (unzip5 rows)
  (values (map first rows) (map second rows) (map third rows) (map fourth rows) (map fifth rows)))

;; A copy of nested lists, in new pairs throughout.
(define (tree-copy tree)
  (if (pair? tree)
      (cons (tree-copy (car tree)) (tree-copy (cdr tree)))
      tree))
