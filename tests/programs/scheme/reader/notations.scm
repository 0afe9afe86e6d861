(define (show x) (write x) (newline))
(show '(|a b| |a\x41;\|| || #u8(1 255) #(1 #(2)) #true #false #!default))
(show '(#\a #\space #\null #\delete #\escape #\alarm #\x41 #\x #\())
(show "\a\x3bb;\t one \
       line")
(show '(1 #;2 #| three |# . (4)))
(show (read (open-input-string "#0=(a #1=(b) #1# . #0#)")))
(show (guard (e ((read-error? e) 'unreadable)) (read (open-input-string "(a"))))
