(let ((text (make-string (* 2 *size*) :initial-element #\Space)))
  (dotimes (i (1- *size*)) (setf (char text (1+ (* 2 i))) #\x))
  (print (length (read-from-string (concatenate 'string "(" text ")")))))
