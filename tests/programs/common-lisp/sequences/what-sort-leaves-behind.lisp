;;; A variable that held the list keeps its first cell, wherever that ends up.
(dolist (items (list (list 3 1 2) (list 5 3 1 4 2) (list 9 8 7 6 5 4 3 2 1)))
  (print (list (sort items #'<) items)))
(let ((items (list 3 1 4 1 5 9 2 6)))
  (print (list (sort items (lambda (a b) (> a b))) items)))
(let ((items (list 1 2 3)))
  (print (list (nreverse items) items)))
(let ((odd (list 1 3)) (even (list 0 2)))
  (print (list (merge 'list odd even #'<) odd)))
