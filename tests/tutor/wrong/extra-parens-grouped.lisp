(defun greet (loud)
  (if loud
      ((print "HELLO") (print "THERE")) ; <- extra-parens
      (print "hi")))
