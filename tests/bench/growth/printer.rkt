(string-length (format "~v" (make-list size '(a "b"))))
