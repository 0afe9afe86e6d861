;; Write anything here. Run it, or press Step and watch the cells.

(define (join front back)
  (if (null? front)
      back
      (cons (car front) (join (cdr front) back))))

(define tail (list 'c 'd))
(define whole (join '(a b) tail))

(display whole)
