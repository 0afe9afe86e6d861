#lang racket
(require racket/control)
(+ 1 (reset (* 2 (shift k (k (k 5))))))
(reset (list 1 (shift k (append (k 2) (k 3))) (shift k (k 4))))
(prompt (+ 1 (control k (k (k 0)))))
(prompt (+ 1 (abort 'gone)))
(define tag (make-continuation-prompt-tag))
(call-with-continuation-prompt
 (λ () (dynamic-wind void (λ () (abort-current-continuation tag 1 2)) (λ () (displayln "left"))))
 tag
 list)
(+ 1 (call-with-continuation-prompt
      (λ () (+ 10 (call-with-composable-continuation (λ (k) (k (k 1))))))))
(define (marks) (continuation-mark-set->list (current-continuation-marks) 'key))
(with-continuation-mark 'key 1 (with-continuation-mark 'key 2 (marks)))
(with-continuation-mark 'key 1 (list (with-continuation-mark 'key 2 (marks))))
