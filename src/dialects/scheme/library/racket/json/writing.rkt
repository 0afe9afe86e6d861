;;; Racket's data as JSON. An object is a hash table whose keys are symbols.

(define (%json-number? value)
  (or (exact-integer? value) (and (inexact-real? value) (rational? value))))

;; Whether a value can be written as JSON.
(define (jsexpr? value #:null [nothing (json-null)])
  (let valid? ([value value])
    (cond [(or (%json-number? value) (boolean? value) (string? value) (eq? value nothing)) #t]
          [(list? value) (andmap valid? value)]
          [(hash? value) (for/and ([(key item) (in-hash value)]) (and (symbol? key) (valid? item)))]
          [else #f])))

(define (%write-json-string string port)
  (write-char #\" port)
  (for ([char (in-string string)])
    (display (case char
               [(#\" #\\) (~a "\\" char)]
               [(#\backspace) "\\b"]
               [(#\newline) "\\n"]
               [(#\return) "\\r"]
               [(#\page) "\\f"]
               [(#\tab) "\\t"]
               [else (if (or (char<? char #\space) (char=? char #\rubout))
                         (~a "\\u" (~r (char->integer char) #:base 16 #:min-width 4 #:pad-string "0"))
                         char)])
             port))
  (write-char #\" port))

(define (%write-json who value port nothing)
  (define (each open items write-item close)
    (display open port)
    (for ([item (in-list items)] [index (in-naturals)])
      (unless (zero? index) (display "," port))
      (write-item item))
    (display close port))
  (let emit ([value value])
    (cond [(%json-number? value) (display value port)]
          [(boolean? value) (display (if value "true" "false") port)]
          [(eq? value nothing) (display "null" port)]
          [(string? value) (%write-json-string value port)]
          [(list? value) (each "[" value emit "]")]
          [(and (hash? value) (andmap symbol? (hash-keys value)))
           (each "{"
                 (sort (hash-keys value) symbol<?)
                 (lambda (key)
                   (%write-json-string (symbol->string key) port)
                   (display ":" port)
                   (emit (hash-ref value key)))
                 "}")]
          [else (raise-argument-error who "jsexpr?" value)])))

;; Writes a value as JSON.
(define (write-json value [port (current-output-port)] #:null [nothing (json-null)])
  (%write-json 'write-json value port nothing))

;; A string of a value as JSON.
(define (jsexpr->string value #:null [nothing (json-null)])
  (call-with-output-string (lambda (port) (%write-json 'jsexpr->string value port nothing))))
