;;; A new key takes the place that was last given up.
(let ((table (make-hash-table)))
  (dolist (key '(a b c d)) (setf (gethash key table) key))
  (print (list (remhash 'b table) (remhash 'c table) (remhash 'c table)))
  (dolist (key '(e f g)) (setf (gethash key table) key))
  (maphash (lambda (key value) (print key) (remhash value table)) table)
  (setf (gethash 'h table) 1)
  (with-hash-table-iterator (next table)
    (print (list (multiple-value-list (next)) (next)))))
