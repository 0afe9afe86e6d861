(defun roll-until (target)
  (if (= (random 6) target) 'done (roll-until target)))
(print (roll-until 3))
