(define (show x) (write x) (newline))
(define (greet a #!optional b . more) (list a (if (default-object? b) 'none b) more))
(show (list (greet 1) (greet 1 2 3)))
(show (receive (q . r) (floor/ 7 2) (list q r)))
(show ((named-lambda (twice x) (* 2 x)) 4))
(define-integrable (half x) (/ x 2))
(show (and-let* ((x (assv 1 '((1 . 4)))) ((pair? x))) (half (cdr x))))
(show (cond-expand ((and r7rs (not chicken)) 'yes) (else 'no)))
(define (early) (list-index 1))
(begin (define (list-index x) 'mine))
(show (early))
(show (eval '(* 2 8) system-global-environment))

(define-syntax swap!
  (er-macro-transformer
   (lambda (form rename compare)
     `(,(rename 'let) ((,(rename 'held) ,(cadr form)))
       (,(rename 'set!) ,(cadr form) ,(caddr form))
       (,(rename 'set!) ,(caddr form) ,(rename 'held))))))
(show (let ((held 1) (other 2)) (swap! held other) (list held other)))

(define-syntax either
  (sc-macro-transformer
   (lambda (form env)
     `(let ((t ,(close-syntax (cadr form) env))) (if t t ,(close-syntax (caddr form) env))))))
(show (let ((t 5)) (either #f t)))
