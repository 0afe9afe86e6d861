(defun has-duplicates-p (items)
  ;; Write your answer in place of the next line.
  'todo)
