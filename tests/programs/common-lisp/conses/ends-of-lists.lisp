;;; last, butlast, ldiff and tailp, on dotted lists too.
(print (list (last '(1 2 3)) (last '(1 2 3) 2) (last '(1 2 . 3) 0) (last '(1) 5) (last nil)))
(print (list (butlast '(1 2 3)) (butlast '(1 2 . 3)) (butlast '(1 2) 5) (nbutlast (list 1))))
(let ((items '(a b c . d)))
  (print (list (ldiff items (cddr items)) (ldiff items 'd) (ldiff items '(c . d))))
  (print (list (tailp (cdr items) items) (tailp 'd items) (tailp nil items))))
(print (list (list* 1) (list* 1 2 '(3)) (make-list 2 :initial-element 'x) (nth 5 '(1))))
