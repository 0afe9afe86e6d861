;;; Bytevectors can be copied, changed and converted.
(define (show . values) (write values) (newline))

(define data (make-bytevector 4 7))
(bytevector-copy! data 1 (bytevector 1 2 3) 1)
(bytevector-u8-set! data 0 255)
(show data (bytevector-length data) (bytevector-copy data 2) (bytevector-append data #u8(9)))
(show (string->utf8 "abc" 1) (utf8->string #u8(104 105)) (equal? #u8(1) (bytevector 1)))
