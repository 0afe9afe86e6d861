;;; JSON as Racket's data. Integers stay exact, however large.

(define (%read-json who port nothing)
  (define (fail expected)
    (raise (exn:fail:read (format "~a: bad input; expected ~a" who expected)
                          (current-continuation-marks)
                          '())))
  (define (run-of wanted?)
    (let more ([chars '()])
      (if (and (char? (peek-char port)) (wanted? (peek-char port)))
          (more (cons (read-char port) chars))
          (list->string (reverse chars)))))
  (define (next)
    (run-of char-whitespace?)
    (peek-char port))
  (define (took? char)
    (and (eqv? (next) char) (read-char port)))
  (define (items read-item close)
    (if (took? close)
        '()
        (let more ([found (list (read-item))])
          (cond [(took? #\,) (more (cons (read-item) found))]
                [(took? close) (reverse found)]
                [else (fail (format "`,` or `~a`" close))]))))
  (define (entry)
    (define key (if (took? #\") (string->symbol (text)) (fail "a string as a key")))
    (if (took? #\:) (cons key (value)) (fail "`:`")))
  (define (text)
    (define plain (run-of (lambda (char) (not (memv char '(#\" #\\))))))
    (let more ([pieces (list plain)])
      (case (read-char port)
        [(#\") (string-append* (reverse pieces))]
        [(#\\) (let* ([escaped (string (escape))]
                      [plain (run-of (lambda (char) (not (memv char '(#\" #\\)))))])
                 (more (list* plain escaped pieces)))]
        [else (fail "the end of the string")])))
  (define (code-unit)
    (define digits (read-string 4 port))
    (if (and (string? digits) (regexp-match? #px"^[0-9a-fA-F]{4}$" digits))
        (string->number digits 16)
        (fail "four hexadecimal digits")))
  (define (escape)
    (define char (read-char port))
    (case char
      [(#\" #\\ #\/) char]
      [(#\b) #\backspace]
      [(#\n) #\newline]
      [(#\r) #\return]
      [(#\f) #\page]
      [(#\t) #\tab]
      [(#\u) (integer->char (code-point (code-unit)))]
      [else (fail "an escape after `\\`")]))
  (define (code-point high)
    (if (<= #xD800 high #xDFFF)
        (let ([low (if (equal? (read-string 2 port) "\\u") (code-unit) 0)])
          (unless (<= high #xDBFF #xDC00 low #xDFFF) (fail "a surrogate pair"))
          (+ #x10000 (* (- high #xD800) #x400) (- low #xDC00)))
        high))
  (define (word)
    (match (run-of (lambda (char) (or (char-alphabetic? char) (char-numeric? char)
                                      (memv char '(#\+ #\- #\.)))))
      ["true" #t]
      ["false" #f]
      ["null" nothing]
      [(and digits (pregexp #px"^-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?$")) (string->number digits)]
      [_ (fail "a value")]))
  (define (value)
    (cond [(took? #\[) (items value #\])]
          [(took? #\{) (make-immutable-hasheq (items entry #\}))]
          [(took? #\") (text)]
          [else (word)]))
  (if (eof-object? (next)) eof (value)))

;; Reads one JSON value from a port.
(define (read-json [port (current-input-port)] #:null [nothing (json-null)])
  (%read-json 'read-json port nothing))

;; The first JSON value in a string.
(define (string->jsexpr string #:null [nothing (json-null)])
  (%read-json 'string->jsexpr (open-input-string string) nothing))
