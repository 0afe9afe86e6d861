(defun has-duplicates-p (items)
  (if (null items) nil)
  (if (member (car items) (cdr items) :test #'equal)
      t
      (has-duplicates-p (cdr items))))
