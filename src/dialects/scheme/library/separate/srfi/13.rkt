;;; The common part of SRFI 13. What is wanted is a character or a predicate.

(define (%matches? wanted char)
  (if (char? wanted) (char=? wanted char) (wanted char)))

(define (%unless wanted)
  (lambda (char) (not (%matches? wanted char))))

(define (%characters string start end)
  (string->list (substring string start end)))

;; Whether a string is empty.
(define (string-null? string)
  (zero? (string-length string)))

;; The index of the first character that is wanted, or #f.
(define (string-index string wanted [start 0] [end (string-length string)])
  (for/first ([index (in-range start end)] #:when (%matches? wanted (string-ref string index)))
    index))

;; The index of the last character that is wanted, or #f.
(define (string-index-right string wanted [start 0] [end (string-length string)])
  (for/first ([index (in-range (- end 1) (- start 1) -1)]
              #:when (%matches? wanted (string-ref string index)))
    index))

;; The index at which a pattern first occurs in a string, or #f.
(define (string-contains string pattern [start 0] [end (string-length string)])
  (for/first ([index (in-range start (- end (string-length pattern) -1))]
              #:when (for/and ([char (in-string pattern)] [at (in-naturals index)])
                       (char=? char (string-ref string at))))
    index))

;; How many characters of a string are wanted.
(define (string-count string wanted [start 0] [end (string-length string)])
  (count (lambda (char) (%matches? wanted char)) (%characters string start end)))

;; Whether some character of a string is wanted.
(define (string-any wanted string [start 0] [end (string-length string)])
  (ormap (lambda (char) (%matches? wanted char)) (%characters string start end)))

;; Whether every character of a string is wanted.
(define (string-every wanted string [start 0] [end (string-length string)])
  (andmap (lambda (char) (%matches? wanted char)) (%characters string start end)))

;; A new string of the characters that are wanted.
(define (string-filter wanted string [start 0] [end (string-length string)])
  (list->string (filter-not (%unless wanted) (%characters string start end))))

;; A new string without the characters that are wanted.
(define (string-delete wanted string [start 0] [end (string-length string)])
  (string-filter (%unless wanted) string start end))

;; A new string of the function's results for the characters.
(define (string-map function string [start 0] [end (string-length string)])
  (list->string (map function (%characters string start end))))

;; Calls a function on each character, for its effect.
(define (string-for-each function string [start 0] [end (string-length string)])
  (for-each function (%characters string start end)))

;; Combines each character with the result so far, from the left.
(define (string-fold function initial string [start 0] [end (string-length string)])
  (foldl function initial (%characters string start end)))

;; Combines each character with the result so far, from the right.
(define (string-fold-right function initial string [start 0] [end (string-length string)])
  (foldr function initial (%characters string start end)))

;; A new string with the characters in reverse.
(define (string-reverse string [start 0] [end (string-length string)])
  (list->string (reverse (%characters string start end))))

;; The first so many characters of a string.
(define (string-take string count)
  (substring string 0 count))

;; A string without its first so many characters.
(define (string-drop string count)
  (substring string count))

;; The last so many characters of a string.
(define (string-take-right string count)
  (substring string (- (string-length string) count)))

;; A string without its last so many characters.
(define (string-drop-right string count)
  (substring string 0 (- (string-length string) count)))

;; The string filled or cut on the left to a length.
(define (string-pad string size [char #\space])
  (string-take-right (string-append (make-string size char) string) size))

;; The string filled or cut on the right to a length.
(define (string-pad-right string size [char #\space])
  (string-take (string-append string (make-string size char)) size))

;; A string without the white space, or other characters, at its start.
(define (string-trim string [unwanted char-whitespace?])
  (substring string (or (string-index string (%unless unwanted)) (string-length string))))

;; A string without the white space, or other characters, at its end.
(define (string-trim-right string [unwanted char-whitespace?])
  (substring string 0 (+ (or (string-index-right string (%unless unwanted)) -1) 1)))

;; A string without the white space, or other characters, at either end.
(define (string-trim-both string [unwanted char-whitespace?])
  (string-trim (string-trim-right string unwanted) unwanted))

;; Whether the second string starts with the first.
(define (string-prefix? prefix string)
  (and (<= (string-length prefix) (string-length string))
       (string=? prefix (string-take string (string-length prefix)))))

;; Whether the second string ends with the first.
(define (string-suffix? suffix string)
  (and (<= (string-length suffix) (string-length string))
       (string=? suffix (string-take-right string (string-length suffix)))))

;; A string with another in place of the part between two indexes.
(define (string-replace string other start end)
  (string-append (substring string 0 start) other (substring string end)))

;; The strings of a list as one.
(define (string-concatenate strings)
  (string-append* strings))

;; The strings as one, with a delimiter between them, or as 'prefix or 'suffix to each.
(define (string-join strings [delimiter " "] [grammar 'infix])
  (string-append*
   (case grammar
     [(infix) (add-between strings delimiter)]
     [(strict-infix) (if (null? strings)
                         (raise-argument-error 'string-join "pair?" strings)
                         (add-between strings delimiter))]
     [(prefix) (append-map (lambda (string) (list delimiter string)) strings)]
     [(suffix) (append-map (lambda (string) (list string delimiter)) strings)]
     [else (raise-argument-error 'string-join "(or/c 'infix 'strict-infix 'prefix 'suffix)" grammar)])))

;; A list of the words of a string, which white space separates.
(define (string-tokenize string)
  (string-split string))
