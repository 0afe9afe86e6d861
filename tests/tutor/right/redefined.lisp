(defun scale (n) (* 2 n))
(print (scale 1))
(defun scale (n by) (* by n))
(print (scale 1 3))
