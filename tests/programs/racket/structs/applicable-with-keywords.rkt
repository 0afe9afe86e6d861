#lang racket
(struct scaler (factor)
  #:property prop:procedure (λ (self x #:plus [plus 0]) (+ plus (* x (scaler-factor self)))))
(struct holder (function) #:property prop:procedure 0)
((scaler 2) 5 #:plus 1)
(keyword-apply (scaler 2) '(#:plus) '(3) '(5))
((holder sort) '((2) (1)) < #:key car)
