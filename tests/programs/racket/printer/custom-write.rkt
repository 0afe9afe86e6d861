#lang racket
(struct tag (name)
  #:methods gen:custom-write
  [(define (write-proc self port mode)
     (fprintf port "<~a ~a>" (tag-name self) mode))])
(tag 'a)
(list (tag 'b))
(format "~a ~s" (tag 'c) (list (tag 'd)))
(struct made ()
  #:property prop:custom-print-quotable 'never
  #:property prop:custom-write (λ (self port mode) (fprintf port "(made ~a)" mode)))
(list 'a (made))
