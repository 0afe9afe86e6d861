;;; Only sort on a vector may reorder ties.
(defun pairs (type)
  (concatenate type '((1 a) (0 b) (1 c) (0 d) (1 e))))
(print (sort (pairs 'list) #'< :key #'car))
(print (sort (pairs 'vector) #'< :key #'car))
(print (stable-sort (pairs 'vector) #'< :key #'car))
(print (sort (copy-seq "tutor") #'char<))
