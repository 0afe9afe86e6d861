(defun count-atoms (tree)
  (cond ((null tree) 0)
        ((listp (car tree)) (+ (count-atoms (car tree)) (count-atoms tree)))
        (t (+ 1 (count-atoms (cdr tree))))))
