(defun largest (numbers)
  (reduce #'max numbers))
