(defun far () sb-ext:double-float-positive-infinity)
(defun use () (far))
(print (use))
