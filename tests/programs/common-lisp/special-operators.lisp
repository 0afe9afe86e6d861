(defun fib (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(print (fib 15))

(defvar *depth* 0)
(defun depth () *depth*)
(print (list (let ((*depth* 1)) (depth)) (depth)))
(print (block out (let ((*depth* 2)) (return-from out (depth)))))
(print (catch 'done (unwind-protect (throw 'done (depth)) (princ "cleanup"))))

(defmacro swap (a b &optional (via 'temp))
  `(let ((,via ,a)) (setq ,a ,b ,b ,via)))
(let ((x 1) (y 2)) (swap x y) (print (list x y)))

(defun options (a &optional (b 2 b-p) &rest more &key (c (* a b)) &allow-other-keys)
  (list a b b-p more c))
(print (list (options 1) (options 1 3 :c 4) (options 2 5 :d 1)))

(let ((i 0) (total 0) (closures nil))
  (tagbody
   top
     (when (= i 4) (go end))
     (setq total (+ total (fib i)))
     (let ((j i)) (setq closures (cons (lambda () (+ j total)) closures)))
     (setq i (1+ i))
     (go top)
   end)
  (print (list total (funcall (first closures)) (funcall (second closures)))))

(labels ((even (n) (or (zerop n) (odd (1- n))))
         (odd (n) (and (not (zerop n)) (even (1- n)))))
  (print (list (even 1001) (odd 1001))))
(multiple-value-bind (a b c) (values 1 2) (print (list a b c (values) (values 3 4))))
(print (multiple-value-list (block b (funcall (lambda () (return-from b (values 1 2)))))))
(destructuring-bind (a (b . c) &optional (d 4)) '(1 (2 3)) (print `(,a ,@c ,b . ,d)))
(print (list (* 99999999999 99999999999) (/ 6 4) (eval '(+ 1 2))))
