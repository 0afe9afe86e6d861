;; Prints src/dialects/scheme/mit-names.txt: the names of each library we accept, then MIT Scheme's
;; special forms, then those of its other global names that belong to the common data types.

(define libraries
  '((scheme base) (scheme case-lambda) (scheme char) (scheme complex) (scheme cxr) (scheme eval)
    (scheme file) (scheme inexact) (scheme lazy) (scheme load) (scheme process-context)
    (scheme read) (scheme repl) (scheme time) (scheme write) (scheme r5rs)
    (srfi 1) (srfi 2) (srfi 6) (srfi 8) (srfi 9) (srfi 23) (srfi 27) (srfi 39) (srfi 69) (srfi 133)))

(define common-words
  '("list" "string" "vector" "char" "symbol" "stream" "hash-table" "ass" "del-" "bit" "exact"
    "cell" "condition" "error" "tree" "queue" "sort" "random" "time" "port" "read" "write" "pp"
    "call-with" "with-" "within" "environment" "procedure" "1d-" "2d-" "boolean" "promise" "weak"
    "trace" "cube" "gensym" "round" "floor" "ceiling" "truncate" "log" "sinh" "cosh" "tanh"
    "integer" "number" "default-object" "identifier" "syntactic" "restart" "warn" "debug" "bkpt"
    "format" "fresh-line" "flush" "guarantee" "fix:" "flo:" "int:" "cbrt" "conjugate" "gc-flip"))

(define (common? name)
  (and (< (string-length name) 26)
       (not (any (lambda (mark) (string-search-forward mark name 0)) '("%" "/" "." " ")))
       (any (lambda (word) (string-search-forward word name 0)) common-words)))

(define (print-library title names)
  (display title)
  (newline)
  (let next ((words (sort (map symbol->string names) string<?)) (column 0))
    (cond ((null? words) (newline))
          ((> (+ column (string-length (car words))) 118) (newline) (next words 0))
          (else (display " ")
                (display (car words))
                (next (cdr words) (+ column 1 (string-length (car words))))))))

;; Loading a library would print a message.
(define exports
  (fluid-let ((load/suppress-loading-message? #t))
    (map (lambda (library) (environment-bound-names (environment library))) libraries)))
(define standard (apply append exports))

(for-each print-library libraries exports)
(print-library "forms" (environment-macro-names system-global-environment))
(print-library "global"
               (filter (lambda (name) (and (common? (symbol->string name)) (not (memq name standard))))
                       (environment-bound-names system-global-environment)))
