#lang racket
;; #rx and #px patterns mean what they do in Racket, not in JavaScript.
(list (regexp-match #rx"a.b" "a\nb") (regexp-match* #rx"(?m:^.)" "ab\ncd") (regexp-match #rx"a$" "a\n"))
(list (regexp-match #rx"a{2}" "a{2}") (regexp-match #px"a{,2}" "aaa") (regexp-match #rx"[\\d]+" "1\\d"))
(list (regexp-match #rx"[]a-]+" "]-a") (regexp-match #px"[^[:alpha:]\\s]+" "ab 12") (regexp-match "\\." "a."))
(list (regexp-match #rx"a(?i:b[c-d])e" "aBDe") (regexp-match #px"(.)\\1" "abba") (regexp-match #px"\\p{Lu}" "aÉ"))
(list (regexp-match #rx"(?<=a)b(?!c)" "abc ab") (regexp-match #rx"(?>a*)a" "aaa") (regexp-match #rx"(a)|(b)" "b"))
(list (regexp-quote "a.b*") (equal? #rx"a" (regexp "a")) (pregexp? #rx"a") (regexp-match #rx#"b+" "abb"))
(with-handlers ([exn:fail? (lambda (e) 'malformed)]) (regexp "(a"))
