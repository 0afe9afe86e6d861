#lang r5rs
(DEFINE items (list 1 2.5 'Word))
(set-car! items .5)
items
(display items)
(write (map (lambda (x) (display x) x) '(1 2)))
