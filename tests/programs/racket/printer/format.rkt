#lang racket
(format "~a ~s ~v ~e ~c ~b ~o ~X~~~n" "a" "b" 'c 'd #\e 5 8 255)
(format "one ~   
   line")
(list (~a 1 "a" 'b) (~s 1 "a") (~v 'a '(b)) (~a 1 2 #:separator ", "))
(list (~a 'ab #:min-width 5) (~a 'ab #:width 5 #:align 'right #:pad-string "0"))
(list (~a 1 #:min-width 8 #:align 'center #:pad-string "xy") (~s "abcdefgh" #:max-width 6))
(string-length (format "~e" (make-string 1000 #\a)))
(with-handlers ([exn:fail:contract? exn-message]) (printf "nothing is written ~a"))
