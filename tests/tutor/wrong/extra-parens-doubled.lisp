(defun double (n)
  ((* n 2))) ; <- extra-parens
