(defun nth-element (items index)
  (if (zerop index)
      (first items)
      (nth-element (rest items) (1- index))))
