(defun position-of (item items)
  (cond ((null items) nil)
        ((equal (car items) item) 0)
        (t (+ 1 (position-of item (cdr items))))))
