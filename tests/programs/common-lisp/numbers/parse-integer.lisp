;;; parse-integer skips blanks, and stops at junk only when allowed to.
(defmacro show (&rest forms)
  `(format t "~{~{~s~^ ~}~%~}"
           (list ,@(mapcar (lambda (form) `(multiple-value-list ,form)) forms))))

(show (parse-integer " -42 ") (parse-integer "ff" :radix 16) (parse-integer "a12b" :start 1 :end 3))
(show (parse-integer "12 ab" :junk-allowed t) (parse-integer " x" :junk-allowed t))
(show (parse-integer "-" :junk-allowed t) (parse-integer "123456789012345678901234567890"))
(show (handler-case (parse-integer "1.5") (parse-error () :junk)))
