;; The first three lines of this file were inserted by DrRacket. They record metadata
;; about the language level of this file in a form that our tools can easily process.
#reader(lib "htdp-advanced-reader.ss" "lang")((modname saved) (read-case-sensitive #t) (teachpacks ()) (htdp-settings #(#t constructor repeating-decimal #t #t none #f () #f)))
(define-struct cell (content))
(define c (make-cell -0.125))
(begin (set-cell-content! c (vector 1/3 (box "a"))) c)
(list -0.125 (sqrt 2) (lambda (x y) x) + (make-hash (list (list 1 2))))
(recur count ([n 3]) (if (zero? n) empty (cons n (count (sub1 n)))))
(implode (reverse (explode "abc")))
(list (string-contains? "at" "cat") (member 2 '(1 2)) (remove-all 1 '(1 2 1)) (replicate 2 "ab"))
(match (make-posn 1 2) [(struct posn (x y)) (+ x y)])
(display (list true 0.5))
(define (unfinished x) (... x ...))
