(print (+ 1 (read)))
