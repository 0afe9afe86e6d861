;; Calls a function one level deeper. The reporters get the depth; the second also the outcome.
(defun %call-reporting (function arguments report-entry report-exit)
  (if %reporting
      (apply function arguments)
      (let ((depth %trace-depth)
            (results :none))
        (let ((%reporting t))
          (funcall report-entry depth))
        (unwind-protect
             (let ((%trace-depth (1+ depth)))
               (setq results (multiple-value-list (apply function arguments))))
          (let ((%reporting t))
            (funcall report-exit depth results)))
        (values-list results))))

;; Calls a function and reports it as SBCL's trace does, whose indentation wraps round.
(defun %call-traced (name function arguments)
  (flet ((report (control depth &rest items)
           (let ((margin (make-string (+ 2 (mod (* 2 depth) 38)) :initial-element #\Space)))
             (write-line (apply #'format nil control margin depth items) *trace-output*))))
    (%call-reporting function arguments
                     (lambda (depth)
                       (let ((*print-pretty* nil))
                         (report "~a~d: ~s" depth (cons name arguments))))
                     (lambda (depth results)
                       (if (listp results)
                           (report "~a~d: ~@<~2I~s returned~{ ~_~s~}~:>" depth name results)
                           (report "~a~d: ~s exited non-locally" depth name))))))

;; Calls a function and draws the call as a bracket round its arguments and inner calls.
(defun %call-dtraced (name function arguments)
  (flet ((report (depth control &rest items)
           (let ((*print-pretty* nil))
             (fresh-line *trace-output*)
             (dotimes (level depth)
               (write-string "|   " *trace-output*))
             (write-line (apply #'format nil control items) *trace-output*))))
    (%call-reporting function arguments
                     (lambda (depth)
                       (report depth "----Enter ~s" name)
                       (loop for (label . value) in (%label-arguments function arguments)
                             do (report depth "|     ~a = ~s" label value)))
                     (lambda (depth results)
                       (if (listp results)
                           (report depth " \\--~s returned~{ ~s~^,~}" name results)
                           (report depth " \\--~s did not return" name))))))

;; Pairs each argument with the name of the parameter that takes it.
(defun %label-arguments (function arguments)
  (let* ((known (%parameters function))
         (parameters (and (listp known) (remove '&optional known))))
    (loop for position from 1
          while arguments
          collect (let ((parameter (first parameters)))
                    (case parameter
                      (&rest (cons (second parameters) (shiftf arguments nil)))
                      (&key (cons (pop arguments) (pop arguments)))
                      ((nil &aux) (cons (format nil "Arg-~d" position) (pop arguments)))
                      (t (pop parameters)
                         (cons (if (consp parameter) (first parameter) parameter)
                               (pop arguments))))))))
