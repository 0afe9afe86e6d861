(defun walk (tree)
  ;; A bracket in a comment (, a string or a character opens nothing.
  (labels ((visit (node)
             (when (find #\( ")))")
               (print node))))
    (let ((a 1)
          (b
           '(x y
             z)))
      (do ((i 0 (1+ i)))
          ((> i 3))
        (multiple-value-bind (q r)
            (floor i 2)
          (loop for x in tree
                collect x))))))

(defvar *table*
  (make-hash-table :test #'equal
                   :size 10))

(with-open-file (in "f")
  (handler-case
      (read in)
    (error () nil)))

(defmethod area :around ((shape circle))
  (progn
    (call-next-method)))
