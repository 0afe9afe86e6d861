(string-length (with-output-to-string (lambda () (for ([i size]) (printf "~a " i)))))
