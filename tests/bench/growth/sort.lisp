(let ((items (loop for i below *size* collect (mod (* i 7919) 1000003))))
  (print (length (sort items #'<))))
