#lang racket
;; Flonum and fixnum operations take only their own kind of number.
(require racket/flonum racket/fixnum)
(list (fl+ 1.0 2.0 3.0) (fl- 1.0) (fl/ 2.0) (flsqrt -1.0) (flround 2.5) (fl< 1.0 2.0) (->fl 3))
(list (fx+ 1 2) (fx- 1) (fxquotient 7 2) (fxlshift 1 4) (fx= 1 1) (fixnum? (expt 2 60)))
(with-handlers ([exn:fail:contract? (lambda (e) 'refused)]) (apply fl+ '(1 2)))
