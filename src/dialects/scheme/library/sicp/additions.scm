;;; What the language for the book Structure and Interpretation of Computer Programs adds.

;; The number plus one.
(define (inc number)
  (+ number 1))

;; The number minus one.
(define (dec number)
  (- number 1))

;; Its argument.
(define (identity value)
  value)
