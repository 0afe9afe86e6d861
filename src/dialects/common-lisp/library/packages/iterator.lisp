;; Defines a local macro that gives the next symbol of some packages each time it is called.
(defmacro with-package-iterator ((name packages &rest kinds) &body body)
  (let ((entries (gensym "ENTRIES")))
    `(let ((,entries (%package-entries ,packages ',kinds)))
       (macrolet ((,name () '(values-list (or (pop ,entries) '(nil)))))
         ,@body))))

;; The values of each turn of with-package-iterator.
(defun %package-entries (packages kinds)
  (loop for package in (if (listp packages) packages (list packages))
        nconc (loop for symbol being the symbols of package
                    for kind = (nth-value 1 (find-symbol (symbol-name symbol) package))
                    when (member kind kinds)
                      collect (list t symbol kind (find-package package)))))
