(define square (lambda (x)
  (* x x)))
(define cube (lambda (x)
  (let ((y (square x))
        (z x) ; <- unclosed-paren
    (* y z))))
