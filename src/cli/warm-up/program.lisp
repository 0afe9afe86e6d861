(defvar *total* 0)

(defun depth (n)
  (cond ((zerop n) nil)
        (t (cons n (depth (- n 1))))))

(let ((items (mapcar (lambda (n) (/ n 3)) (depth 5000))))
  (dolist (item items) (incf *total* item))
  (dotimes (i 2) (push i items))
  (format t "~a ~s~%" *total* (loop for item in items repeat 3 collect item)))
