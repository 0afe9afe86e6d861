(defun count-a (value)
  (if (listp value) (count 'a value) 0))
