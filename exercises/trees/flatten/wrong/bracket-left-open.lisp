(defun my-flatten (tree)
  (cond ((null tree) nil)
        ((atom tree) (list tree)
        (t (append (my-flatten (car tree)) (my-flatten (cdr tree))))))
