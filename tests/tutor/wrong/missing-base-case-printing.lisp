(defun count-down (n)
  (print n)
  (count-down (1- n))) ; <- missing-base-case
(count-down 3)
