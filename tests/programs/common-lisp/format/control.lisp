(format t "~{~a~^, ~}|~:{~a=~a~:^; ~}|~1{~a~}|~{~}|~{none~:}~%" '(1 2) '((a 1) (b 2)) '(x y) "<~a>" '(p q) nil)
(format t "~@{~a ~}~%" 1 2 3)
(format t "~2@{~a~}-~a ~:@{(~a ~a)~}~%" 1 2 3 '(a b) '(c d))
(dolist (items '(() (a) (a b) (a b c)))
  (format t "~{~#[~;~a~;~a and ~a~:;~@{~a~#[~;, and ~:;, ~]~}~]~}.~%" items))
(format t "~[a~;b~]~[a~;b~]~1[a~;b~] ~:[no~;yes~]~@[ ~a~]~@[ ~a~]~%" 0 5 t nil 'shown)
(format t "~a ~:*~a ~2*~a ~1@*~a ~@? ~a~%" 1 2 "<~a>" 4 5)
(format t "done~^ but not this")
(format t "~&one ~
           line~:
 kept~@
           next~2%~3~~%")
(defun shout (stream argument colon at &optional (times 1))
  (format stream "~a~v@{!~:*~}~:[~;:~]" argument times 0 colon at))
(format t "~2:/shout/~%" 'hey)
(print (funcall (formatter "~a+~a") *standard-output* 1 2 3))
