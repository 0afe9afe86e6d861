(print (loop for x from 1 to 6
             if (evenp x) collect x into evens and if (> x 2) sum x into total end
             else collect x into odds
             finally (return (list evens odds total))))
(print (loop for key in '(a b c) when (assoc key '((b . 1))) collect it))
(print (loop for x in '(1 2 3) unless (= x 2) collect x else collect 'two))
(print (list (loop for x in '(1 2) always (plusp x)) (loop for x in '(1 2) never (evenp x))))
(print (loop for x in '(1 2) thereis (and (evenp x) (* x 10)) finally (princ "skipped")))
(print (loop named outer for x from 1 do (loop for y from 1 to x when (= y 3) do (return-from outer x))))
(print (loop for x from 1 do (when (> x 3) (loop-finish)) collect x))
(print (let ((n 0)) (loop (incf n) (when (> n 4) (return n)))))
(print (loop :for x :in '(1 2) :collect x))
