(defun use-it () (made-later 2))
(eval '(defun made-later (n) n))
(print (use-it))
