;; A new string whose character at each index is the function's result for that index.
(define (build-string length function)
  (let ([result (make-string length)])
    (let fill ([index 0])
      (if (< index length)
          (begin
            (string-set! result index (function index))
            (fill (+ index 1)))
          result))))
