(with-open-file (out "kind.txt" :direction :output :if-exists :supersede)
  (print (list (typep out 'file-stream) (typep out 'string-stream) (pathname-type out))))
(delete-file "kind.txt")
