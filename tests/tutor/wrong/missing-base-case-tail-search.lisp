(defun has (item items)
  (or (eql item (first items))
      (has item (rest items)))) ; <- missing-base-case
(print (has 'z '(a b c)))
