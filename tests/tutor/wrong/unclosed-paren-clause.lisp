(defun sign (n)
  (cond ((< n 0) -1)
        ((= n 0) 0 ; <- unclosed-paren
        (t 1)))

(print (sign 3))
