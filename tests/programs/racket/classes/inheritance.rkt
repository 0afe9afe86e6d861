#lang racket
(define eater<%> (interface () eat))
(define fish%
  (class* object% (eater<%>)
    (init size)
    (init-field [name "fish"])
    (field [meals 0])
    (define current-size size)
    (super-new)
    (define/private (count!) (set! meals (add1 meals)))
    (define/public (get-size) current-size)
    (define/public (grow amount #:times [times 1]) (set! current-size (+ (* times amount) current-size)))
    (define/public (eat other) (count!) (grow (send other get-size)) this)))
(define picky%
  (class fish%
    (super-new [name "picky"])
    (inherit get-size)
    (inherit-field meals)
    (public describe)
    (define (describe) (set! meals (* 10 meals)) (list meals (get-size)))
    (define/override (grow amount) (super grow (* 3/4 amount)))))
(define small (make-object fish% 4 "small"))
(define daisy (new picky% [size 20]))
(send+ daisy (eat small) (describe))
(send small grow 1 #:times 2)
(list (send small get-size) (get-field name daisy) (is-a? daisy eater<%>) (is-a? small picky%))
daisy
fish%
(with-handlers ([exn:fail? (lambda (e) 'no-method)]) (send small fly))
(with-handlers ([exn:fail? (lambda (e) 'no-size)]) (new fish%))
