(defun my-flatten (tree)
  (loop for item in tree
        append (if (listp item) item (list item))))
