(defun one (a) a)
(defun try () (handler-case (one) (error () 'refused)))
(print (try))
