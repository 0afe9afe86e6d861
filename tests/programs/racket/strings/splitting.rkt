#lang racket
;; Splitting trims one separator from each end first.
(list (string-split "  a  b ") (string-split "") (string-split " " " ") (string-split "abc" ""))
(list (string-split ",a,,b,," ",") (string-split ",a," "," #:trim? #f) (string-split "a.b" "."))
(list (string-split "a,,b" "," #:repeat? #t) (string-split "a1b22c" #px"\\d+"))
(list (string-trim " a ") (string-trim "xxaxx" "x") (string-trim "xxaxx" "x" #:repeat? #t))
(list (string-trim " a " #:left? #f) (string-trim "aaa" "aa") (string-trim "xaaa" "aa") (string-trim "  "))
(list (string-normalize-spaces " a \n b ") (string-replace "a.b" "." "$&") (string-replace "ab" "" "-"))
(list (string-join '()) (string-join '("a") #:before-first "[" #:after-last "]"))
