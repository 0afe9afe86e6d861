;; Defines a local macro that gives the entries of a hash table one by one.
(defmacro with-hash-table-iterator ((name table) &body body)
  (let ((next (gensym "NEXT")))
    `(let ((,next (%hash-table-iterator ,table)))
       (macrolet ((,name () '(funcall ,next)))
         ,@body))))
