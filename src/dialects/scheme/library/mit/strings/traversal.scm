;; A new string of the function's results for the characters of the strings.
(define (string-map function string . more)
  (list->string (apply map function (string->list string) (map string->list more))))

;; Calls a function on each character of the strings, in order.
(define (string-for-each function string . more)
  (apply for-each function (string->list string) (map string->list more)))

;; Makes a test of what may also be a character to look for, or a set of them.
(define (%character-test wanted)
  (cond ((char? wanted) (lambda (char) (char=? char wanted)))
        ((char-set? wanted) (lambda (char) (char-in-set? char wanted)))
        (else wanted)))

;; The first index, going by steps until the stop, whose character passes the test, or #f.
(define (%string-scan string test index stop step)
  (cond ((= index stop) #f)
        ((test (string-ref string index)) index)
        (else (%string-scan string test (+ index step) stop step))))

;; The index of the first character that is the given one or passes a test, or #f.
(define (string-index string wanted)
  (%string-scan string (%character-test wanted) 0 (string-length string) 1))

;; The index of the last character that is the given one or passes a test, or #f.
(define (string-rindex string wanted)
  (%string-scan string (%character-test wanted) (- (string-length string) 1) -1 -1))

;; The index at which a character first occurs in a string, or #f.
(define (string-find-next-char string char)
  (string-index string char))

;; The index at which a character last occurs in a string, or #f.
(define (string-find-previous-char string char)
  (string-rindex string char))

;; The index of the first character that passes a test, or #f.
(define (string-find-first-index test string)
  (string-index string test))

;; The index of the last character that passes a test, or #f.
(define (string-find-last-index test string)
  (string-rindex string test))

;; The first true result of a test on the characters of a string, or #f.
(define (string-any test string)
  (any test (string->list string)))

;; Whether every character of a string passes a test.
(define (string-every test string)
  (every test (string->list string)))

;; Combines the characters from the left, calling the function on a character and the result so far.
(define (string-fold function initial string)
  (fold function initial (string->list string)))

;; Combines the characters from the right, calling the function on a character and the result so far.
(define (string-fold-right function initial string)
  (fold-right function initial (string->list string)))

;; The test for what trimming keeps: the optional one, or else for anything but white space.
(define (%kept-by options)
  (if (null? options)
      (lambda (char) (not (char-whitespace? char)))
      (car options)))

;; The string from its first character that is not white space, or that passes a test.
(define (string-trim-left string . keep)
  (string-tail string (or (string-index string (%kept-by keep)) (string-length string))))

;; The string up to its last character that is not white space, or that passes a test.
(define (string-trim-right string . keep)
  (string-head string (+ (or (string-rindex string (%kept-by keep)) -1) 1)))

;; The string without white space, or what fails a test, at its ends.
(define (string-trim string . keep)
  (string-trim-left (string-trim-right string (%kept-by keep)) (%kept-by keep)))

;; A list of the pieces between delimiters; a run of them may count as one.
(define (burst-string string delimiter allow-runs?)
  (let ((delimiter? (%character-test delimiter))
        (size (string-length string)))
    (let split ((start 0) (pieces '()))
      (let* ((end (or (%string-scan string delimiter? start size 1) size))
             (pieces (if (and allow-runs? (= start end))
                         pieces
                         (cons (substring string start end) pieces))))
        (if (= end size)
            (reverse pieces)
            (split (+ end 1) pieces))))))

;; The value that follows a name among options, or else the usual one.
(define (%string-option options name usual)
  (cond ((null? options) usual)
        ((eq? (car options) name) (cadr options))
        (else (%string-option (cddr options) name usual))))

;; A function that splits a string, as the options 'delimiter and 'allow-runs? say.
(define (string-splitter . options)
  (lambda (string)
    (burst-string string
                  (%string-option options 'delimiter char-whitespace?)
                  (%string-option options 'allow-runs? #t))))

;; A function that joins a list of strings, as the options 'infix, 'prefix and 'suffix say.
(define (string-joiner* . options)
  (let ((infix (%string-option options 'infix ""))
        (prefix (%string-option options 'prefix ""))
        (suffix (%string-option options 'suffix "")))
    (lambda (strings)
      (if (null? strings)
          ""
          (string-tail (string-append*
                        (map (lambda (string) (string-append infix prefix string suffix)) strings))
                       (string-length infix))))))

;; A function that joins its arguments, as the options 'infix, 'prefix and 'suffix say.
(define (string-joiner . options)
  (let ((join (apply string-joiner* options)))
    (lambda strings (join strings))))

;; A function that collects characters and strings, and gives them as one string when called with nothing.
(define (string-builder)
  (let ((parts '()))
    (lambda request
      (cond ((or (null? request) (eq? (car request) 'result)) (string-append* (reverse parts)))
            ((eq? (car request) 'reset!) (set! parts '()))
            ((char? (car request)) (set! parts (cons (char->string (car request)) parts)))
            (else (set! parts (cons (string-copy (car request)) parts)))))))
