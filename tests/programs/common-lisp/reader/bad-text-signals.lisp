(dolist (text '("" "(a" "\"a" "|a" "#|" "'" "#" "#\\" "#+a"
                ")" "a:b" "#<a>" "(a . b c)" "#\\zork" "1/0" ",a" "."))
  (print (list text
               (handler-case (read-from-string text)
                 (end-of-file () :end-of-file)
                 (reader-error () :reader-error)))))
