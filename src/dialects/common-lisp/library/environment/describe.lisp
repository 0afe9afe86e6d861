;; Prints what is known of an object: its type, and for a symbol all that it names.
(defun describe (object &optional stream)
  (let ((stream (case stream ((nil) *standard-output*) ((t) *terminal-io*) (t stream))))
    (describe-object object stream)
    (values)))

;; The standard description of an object.
(defun %describe (object stream)
  (fresh-line stream)
  (let ((*package* (if (symbolp object) (find-package :keyword) *package*)))
    (prin1 object stream))
  (format stream "~%  [~a]~%" (%describe-type object))
  (typecase object
    (symbol (%describe-symbol object stream))
    (function (format stream "~%~%") (%describe-function object "" stream))
    (character
     (format stream "~%Char-code: ~d~%" (char-code object))
     (format stream "~@[Char-name: ~a~%~]" (char-name object)))
    ((or structure-object standard-object condition) (%describe-slots object stream))
    (array (%describe-array object stream))
    (hash-table
     (format stream "~%Test: ~s~%Count: ~d~%" (hash-table-test object) (hash-table-count object)))
    (package
     (terpri stream)
     (%describe-documentation (documentation object t) "" stream)
     (format stream "~@[Nicknames: ~{~a~^, ~}~%~]" (package-nicknames object))
     (format stream "~@[Use-list: ~{~a~^, ~}~%~]"
             (mapcar #'package-name (package-use-list object))))))

;; The word that describe puts in square brackets.
(defun %describe-type (object)
  (if (functionp object)
      (if (typep object 'generic-function) "standard-generic-function" "compiled function")
      (string-downcase
       (or (find-if (lambda (type) (typep object type))
                    '(null symbol list fixnum bignum standard-char character simple-string string
                      simple-vector simple-bit-vector bit-vector vector simple-array array
                      hash-table package stream condition structure-object standard-object))
           (class-name (class-of object))))))

;; Describes each thing that a symbol names.
(defun %describe-symbol (symbol stream)
  (let ((kind (%variable-kind symbol)))
    (when (or kind (boundp symbol))
      (format stream "~%~a names ~a variable:~%" symbol
              (case kind (:constant "a constant") (:special "a special") (t "an undefined")))
      (if (boundp symbol)
          (format stream "  Value: ~s~%" (symbol-value symbol))
          (format stream "  Currently unbound.~%"))
      (%describe-documentation (documentation symbol 'variable) "  " stream)))
  (when (fboundp symbol)
    (format stream "~%~a names ~a:~%" symbol
            (cond ((special-operator-p symbol) "a special operator")
                  ((macro-function symbol) "a macro")
                  ((typep (symbol-function symbol) 'generic-function) "a generic function")
                  (t "a compiled function")))
    (%describe-function symbol "  " stream))
  (when (symbol-plist symbol)
    (format stream "~%Symbol-plist:~%~{  ~a -> ~s~%~}" (symbol-plist symbol))))

;; Describes a function, or the function or macro of a name.
(defun %describe-function (subject indent stream)
  (let ((parameters (%parameters subject)))
    (unless (eq parameters :unknown)
      (format stream "~aLambda-list: ~:a~%" indent parameters)))
  (%describe-documentation (documentation subject 'function) indent stream))

;; Lists the slots of an object with their values, those of its class first.
(defun %describe-slots (object stream)
  (dolist (allocation '(:class :instance))
    (let ((names (%slot-names object allocation)))
      (when names
        (format stream "~%Slots with ~s allocation:~%" allocation))
      (dolist (name names)
        (if (slot-boundp object name)
            (format stream "  ~30a = ~s~%" name (slot-value object name))
            (format stream "  ~30a = #<unbound slot>~%" name))))))

;; Describes the shape of an array.
(defun %describe-array (array stream)
  (format stream "~%Element-type: ~s~%" (array-element-type array))
  (cond ((not (vectorp array))
         (format stream "Dimensions: ~s~%" (array-dimensions array)))
        ((array-has-fill-pointer-p array)
         (format stream "Fill-pointer: ~d~%Size: ~d~%" (length array) (array-total-size array)))
        (t (format stream "Length: ~d~%" (length array)))))

;; Prints a documentation string under its heading, if there is one.
(defun %describe-documentation (text indent stream)
  (when text
    (format stream "~aDocumentation:~%~a  " indent indent)
    (loop for character across text
          do (write-char character stream)
          when (char= character #\Newline)
            do (format stream "~a  " indent))
    (terpri stream)))

;; A sorted list of the symbols whose names hold some text.
(defun apropos-list (text &optional package external-only)
  (sort (remove-if-not (lambda (symbol) (search (string text) (string symbol) :test #'char-equal))
                       (if package
                           (%package-symbols package (if external-only :external :accessible))
                           (%all-symbols)))
        #'string-lessp))

;; Prints the symbols whose names hold some text.
(defun apropos (text &optional package external-only)
  (dolist (symbol (apropos-list text package external-only) (values))
    (format t "~&~s" symbol)
    (when (and (%variable-kind symbol) (boundp symbol))
      (format t " = ~s" (symbol-value symbol)))
    (when (fboundp symbol)
      (write-string " (fbound)"))
    (terpri)))

;; Evaluates a form. Stepping is done by the app's stepper.
(defmacro step (form)
  `(let () ,form))
