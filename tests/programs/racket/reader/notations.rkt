#!/usr/bin/env racket
#| A block comment #| may nest |# before the language line. |#
#lang racket
'(|a b| a\ b a|B c|d || |1| \1 1+ -> ... .5 #%app a#b #:key)
'(#\a #\space #\nul #\( #\101 #\u3bb #\λ #\1 #\x #\Newline)
"\t\101\x41\u3bb\U1F600\e\'\
 joined"
#<<END
two "lines"
 \of text
END
'(#(1 2) #[a] #3(x y) #&7 #s(point 1 2) #"a\0\377" #rx"a+" #px"\\d" #rx#"b")
'(#'a #`(b #,c #,@d) `(e ,f ,@g))
'(#t #true #F #xff #e1.5 #b-101 1e2)
(1 . < . 2)
'(a b . -> . c)
'(1 #;(2 3) #; #; 4 5 6 . (7))
(read (open-input-string "(#0=(a) #0# #1=(b . #1#))"))
(list #hash((a . 1)) #hasheq((b . (2))) (hash-ref #hash(("k" . v)) "k"))
