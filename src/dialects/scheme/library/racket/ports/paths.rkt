;; Always #f: a file's name is a string here, and nothing makes a path.
(define (path? value)
  #f)

;; Whether it is a string that could name a file.
(define (path-string? value)
  (and (non-empty-string? value) (not (string-contains? value "\u0000"))))
