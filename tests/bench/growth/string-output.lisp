(print (length (with-output-to-string (out)
                 (dotimes (i *size*) (format out "~&~a " i)))))
