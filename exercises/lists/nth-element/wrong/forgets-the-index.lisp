(defun nth-element (items index)
  (cond ((null items) 'none)
        ((zerop index) (first items))
        (t (nth-element (rest items)))))
