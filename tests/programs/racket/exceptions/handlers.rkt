#lang racket
(define depth (make-parameter 'outside))
(with-handlers ([symbol? (λ (e) (list e (depth)))])
  (parameterize ([depth 'inside])
    (with-handlers ([string? values])
      (raise 'passed-on))))
(let/ec leave
  (call-with-exception-handler
   (λ (e) (leave (list e (depth))))
   (λ () (parameterize ([depth 'inside]) (raise 'seen-in-place)))))
(with-handlers ([number? values])
  (call-with-exception-handler add1 (λ () (raise 1))))
(with-handlers ([exn:fail:contract:arity? (λ (e) 'arity)])
  (let-values ([(a b) (values 1)]) a))
(with-handlers ([exn:fail:contract:continuation? (λ (e) 'dead)])
  ((let/ec k k) 1))
(with-handlers ([exn:fail? values]) (error "as a value"))
(with-handlers ([exn:fail:contract? (λ (e) 'checked)]) (exn:fail 'no-string #f))
(with-handlers ([void void]) (values 1 2))
