#lang racket
;; Numbers are written and read as Racket does.
(list 1e13 1e14 123456789012345000.0 1.2345678901234567e20 0.0001 0.00001 -1.5e-10 1e100)
(list +i 1/2-3i 1.0+2i +inf.0+nan.0i (number->string 1/3 16) (number->string -255 2))
(map string->number '("1/0" "#e1.5" "#i1/4" "1e400" "1/2e2" "-.5E1" "#x-ff" "1e-2+1e+2i" "1@0"))
(map string->number '("" "." "+" "-" "1 2" "e1" "1e" "i" "+i" "1/2/3" "1." "--1" "1+" "/2" "#b2"))
(list (string->number "1.8" 16) (string->number "1e2" 16) (string->number "101" 2))
(list (real->decimal-string 2.5 0) (real->decimal-string -0.001) (real->decimal-string 1/8))
