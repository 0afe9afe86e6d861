(defun add (a b) (+ a b))
(print (mapcar #'add '(1 2 3))) ; <- wrong-argument-count
