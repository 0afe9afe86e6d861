(defun has-duplicates-p (items)
  (and items
       (or (member (car items) (cdr items))
           (has-duplicates-p (cdr items)))))
