(print (length (prin1-to-string (make-list *size* :initial-element '(a "b")))))
