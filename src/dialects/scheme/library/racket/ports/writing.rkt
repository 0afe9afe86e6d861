;; Displays each element of a list, with a separator after each.
(define (display-lines items [port (current-output-port)] #:separator [separator "\n"])
  (for-each (lambda (item)
              (display item port)
              (display separator port))
            items))

;; Makes a file that holds a value as display shows it.
(define (display-to-file value path #:mode [mode 'binary] #:exists [exists 'error])
  (call-with-output-file path (lambda (port) (display value port)) #:exists exists))

;; Makes a file that holds a value as write shows it.
(define (write-to-file value path #:mode [mode 'binary] #:exists [exists 'error])
  (call-with-output-file path (lambda (port) (write value port)) #:exists exists))

;; Makes a file with a line for each element of a list.
(define (display-lines-to-file items path #:separator [separator "\n"] #:exists [exists 'error])
  (call-with-output-file path
    (lambda (port) (display-lines items port #:separator separator))
    #:exists exists))

;; Makes a write-proc that shows a structure as a call of the name on the contents.
(define (make-constructor-style-printer name-of contents-of)
  (lambda (structure port mode)
    (define as-call? (eqv? mode 0))
    (fprintf port (if as-call? "(~a" "#<~a:") (name-of structure))
    (for-each (lambda (part)
                (display " " port)
                (cond
                  [(number? mode) (print part port mode)]
                  [mode (write part port)]
                  [else (display part port)]))
              (contents-of structure))
    (display (if as-call? ")" ">") port)))
