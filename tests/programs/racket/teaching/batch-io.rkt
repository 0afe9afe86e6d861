#lang htdp/bsl+
(require 2htdp/batch-io)
(write-file "poem.txt" "a b\n\nc\n")
(read-file "poem.txt")
(read-lines "poem.txt")
(read-words "poem.txt")
(read-words/line "poem.txt")
(read-1strings "poem.txt")
(write-file 'stdout "shown\n")
