(define (prompt)
  (display "> ")
  (display (read))
  (prompt))
