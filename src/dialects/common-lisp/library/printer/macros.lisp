;; Writes #<, the object's type if asked, whatever the body writes, and >.
(defmacro print-unreadable-object ((object stream &key type identity) &body body)
  `(%print-unreadable ,object ,stream ,type ,identity
                      ,(if body `(lambda () ,@body) nil)))

;; Groups what the body writes, so that its lines break and indent together.
(defmacro pprint-logical-block ((stream list &key prefix per-line-prefix suffix) &body body)
  (let ((variable (cond ((null stream) '*standard-output*)
                        ((eq stream t) '*terminal-io*)
                        (t stream)))
        (walk (make-symbol "WALK"))
        (name (make-symbol "BLOCK")))
    `(%logical-block
      ,variable ,list ,prefix ,per-line-prefix ,suffix
      (lambda (,variable ,walk)
        (block ,name
          (macrolet ((%in-logical-block (operator) (list operator ',walk ',name)))
            ,@body))))))

;; Inside pprint-logical-block, takes the next element of the block's list.
(defmacro pprint-pop ()
  '(%in-logical-block %pop-or-leave))

;; Inside pprint-logical-block, leaves the block if its list is used up.
(defmacro pprint-exit-if-list-exhausted ()
  '(%in-logical-block %leave-if-exhausted))

(defmacro %pop-or-leave (walk name)
  `(car (or (%block-next ,walk) (return-from ,name nil))))

(defmacro %leave-if-exhausted (walk name)
  `(if (%block-exhausted ,walk) (return-from ,name nil) nil))

;; Runs the body with the variables of the reader and the printer at their standard values.
(defmacro with-standard-io-syntax (&body body)
  `(let ((*package* (find-package "COMMON-LISP-USER"))
         (*print-array* t)
         (*print-base* 10)
         (*print-case* :upcase)
         (*print-circle* nil)
         (*print-escape* t)
         (*print-gensym* t)
         (*print-length* nil)
         (*print-level* nil)
         (*print-lines* nil)
         (*print-miser-width* nil)
         (*print-pprint-dispatch* (copy-pprint-dispatch nil))
         (*print-pretty* nil)
         (*print-radix* nil)
         (*print-readably* t)
         (*print-right-margin* nil)
         (*read-base* 10)
         (*read-default-float-format* 'single-float)
         (*read-eval* t)
         (*read-suppress* nil)
         (*readtable* (copy-readtable nil)))
     ,@body))
