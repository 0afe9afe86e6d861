;; Runs the body with a variable bound to a stream, and closes the stream afterwards.
(defmacro with-open-stream ((variable stream) &body body)
  (let ((held (make-symbol "STREAM")))
    `(let ((,held ,stream))
       (unwind-protect (let ((,variable ,held)) ,@body)
         (close ,held)))))

;; Runs the body with a stream that collects its output, and returns that as a string.
(defmacro with-output-to-string ((variable &optional string &key element-type) &body body)
  (let ((held (make-symbol "STREAM")))
    (if string
        `(let ((,variable (%make-filling-stream ,string)))
           ,@body)
        `(let ((,held (make-string-output-stream :element-type ,element-type)))
           (let ((,variable ,held)) ,@body)
           (get-output-stream-string ,held)))))

;; Runs the body with a stream that reads the characters of a string.
(defmacro with-input-from-string ((variable string &key index (start 0) end) &body body)
  (let ((held (make-symbol "STREAM"))
        (text (make-symbol "STRING"))
        (first (make-symbol "START")))
    (if index
        `(let* ((,text ,string)
                (,first ,start)
                (,held (make-string-input-stream ,text ,first ,end)))
           (multiple-value-prog1 (let ((,variable ,held)) ,@body)
             (setf ,index (+ ,first (%characters-read ,held)))))
        `(let ((,variable (make-string-input-stream ,string ,start ,end)))
           ,@body))))

;; Opens a file, runs the body with a variable bound to its stream, and closes it afterwards.
(defmacro with-open-file ((variable filename &rest options) &body body)
  (let ((held (make-symbol "STREAM"))
        (failed (make-symbol "FAILED")))
    `(let ((,held (open ,filename ,@options))
           (,failed t))
       (unwind-protect (multiple-value-prog1 (let ((,variable ,held)) ,@body)
                         (setq ,failed nil))
         (if ,held (close ,held :abort ,failed))))))
