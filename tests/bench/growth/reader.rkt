(length (read (open-input-string (string-append "(" (string-join (make-list size "x")) ")"))))
