;;; The standard leaves these orders open, and learners compare them with SBCL's.
(print (list (union '(1 2 3) '(3 4 5)) (union '(e a) '(a b c d)) (union '(1 2) nil)))
(print (list (intersection '(1 2 3 4) '(4 2 1)) (set-difference '(1 2 3 4) '(2))))
(print (list (set-difference '(1 2) nil) (set-exclusive-or '(1 2 3 4) '(3 4 5 6))))
(print (nset-exclusive-or (list 1 2 3 4) (list 3 4 5 6)))
(print (union '((a 1) (b 2)) '((a 3) (c 4)) :key #'car))
(print (list (adjoin '(a 2) '((a 1)) :key #'car) (subsetp '("a") '("A") :test #'equalp)))
(flet ((from (start) (loop for n from start repeat 80 collect n)))
  (print (subseq (union (from 0) (from 40)) 0 5)))
