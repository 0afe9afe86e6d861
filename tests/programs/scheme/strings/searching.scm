;;; MIT Scheme's ways to search, pad, trim, split and join.
(define (show . values) (write values) (newline))

(show (string-search-forward "a" "banana" 2) (string-search-all "ana" "banana") (substring? "x" "a"))
(show (string-search-backward "an" "banana") (string-find-next-char "abc" #\c))
(show (string-pad-left "abc" 2) (string-pad-right "abc" 5 #\.) (string-head "abc" 1) (string-tail "abc" 1))
(show (string-trim "  a b ") (string-trim-left " a ") (string-trim "  ") (string-prefix? "a" "ab"))
(show ((string-splitter) " a b  c") (burst-string "a::b" #\: #f) ((string-joiner* 'infix ", ") '("a" "b")))
(show (string 1 'a "b" #\c) (symbol-append 'a 'b) (char->digit #\a 16) (digit->char 7 10))
(show (string->vector "abc" 1) (vector->string #(#\a)) (string-copy "hello" 1 3) (digit-value #\a))
(show (string-trim "xxaxx" (char-set #\a)) (char-in-set? #\1 (char-set-invert char-set:numeric)))
