(defun count-atoms (tree)
  (cond ((null tree) 0)
        ((atom (car tree)) (+ 1 (count-atoms (cdr tree))))
        (t (+ (count-atoms (car tree)) (count-atoms (cdr tree))))))
