#lang racket
;; Searches step over empty matches, and replacements refer to groups.
(list (regexp-match* #rx"x*" "12x4") (regexp-split #rx"" "abc") (regexp-split #rx" *" "12  34"))
(list (regexp-split #rx"," "") (regexp-match #rx"^b" "ab" 1) (regexp-match-exact? #px"\\d+" "12a"))
(list (regexp-match-positions #rx"(b)(x)?" "😀ab") (regexp-match-positions* #rx"a" "banana" 2))
(regexp-match* #rx"[0-9]" "a1b2" #:gap-select? #t)
(list (regexp-replace #rx"b" "abc" "[&\\&$1\\\\]") (regexp-replace* #rx"x*" "abxc" "-"))
(regexp-replace* #px"(\\d)(\\d)" "12 34" (lambda (all first second) (string-append second first)))
(regexp-replaces "abc" '([#rx"a" "b"] [#rx"b" "c"]))
(let ([port (open-input-string "one two")])
  (list (regexp-match #px"\\w+" port) (read-line port)))
