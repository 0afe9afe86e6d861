(print (loop for x in '(1 2) collect x append (list x x) nconc (list 0)))
(print (loop for x in '(3 -1 4) maximize x into high minimize x into low count (plusp x) into n
             sum x into total finally (return (list high low n total))))
(print (loop for x in '(-3 -1) maximize x))
(print (loop for x in '() minimize x))
(print (loop for x in '() sum x of-type double-float))
(print (loop for x in '(a b c) collect x into seen collect (length seen)))
(let ((shared (list 1 2)))
  (print (list (loop repeat 2 append shared) shared)))
