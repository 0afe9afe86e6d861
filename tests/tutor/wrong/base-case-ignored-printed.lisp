(defun launch (n)
  (when (= n 0) (print "go")) ; <- base-case-ignored
  (launch (- n 1)))
(launch 3)
