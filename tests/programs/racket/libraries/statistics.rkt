#lang racket
(require math/statistics)
(list (mean '(1 2 4)) (mean #(1.5 2.5)) (median < '(4 1 3 2)) (median < '(5 1 3)))
(list (variance '(1 2 3 4)) (variance '(1 2 3 4) #:bias #t) (stddev '(2 4 4 4 5 5 7 9)))
