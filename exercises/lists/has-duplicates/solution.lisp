(defun has-duplicates-p (items)
  (cond ((null items) nil)
        ((member (first items) (rest items) :test #'equal) t)
        (t (has-duplicates-p (rest items)))))
