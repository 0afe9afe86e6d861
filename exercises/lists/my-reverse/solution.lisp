(defun my-reverse (items)
  (if (null items)
      nil
      (append (my-reverse (cdr items)) (list (car items)))))
