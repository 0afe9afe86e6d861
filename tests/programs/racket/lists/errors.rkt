#lang racket
;; An error is raised under the name of the function that the program called.
(define-syntax-rule (blame form ...)
  (begin (with-handlers ([exn:fail:contract? (lambda (e) (car (string-split (exn-message e) ":")))]) form) ...))
(blame (map add1 5) (map 5 '()) (map + '(1) '(1 2)) (for-each add1 '(1 . 2)) (filter odd? 'a)
       (foldl + 0 '(1) '(1 2)) (foldr + 0 5) (andmap odd? 5) (build-list -1 add1) (first '())
       (rest '(1 . 2)) (third '(1 2)) (last '()) (take '(1) 2) (list-ref '(1) 1) (assoc 1 '(1))
       (member 1 5) (argmin car '()) (sort '(1) 5) (vector-map add1 '(1)) (remove 1 5)
       (hash-update (hash) 1 add1) (hash-set! (hash) 1 1) (vector-set! #(1) 0 1) (set-box! 1 1)
       (for ([x 'a]) x) (for ([x (in-list 5)]) x) (for ([x (in-range 'a)]) x)
       (map car '((1)) '((2))) (filter cons '(1)) (foldl add1 0 '(1)))
(with-handlers ([exn:misc:match? exn-message]) (match '(1 "a") [2 3]))
