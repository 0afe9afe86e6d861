(let ((table (make-hash-table :test #'equal)))
  (dotimes (i *size*) (setf (gethash (list i 'key) table) i))
  (dotimes (i *size*) (remhash (list i 'key) table))
  (print (hash-table-count table)))
