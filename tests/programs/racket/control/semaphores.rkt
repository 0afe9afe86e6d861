#lang racket
(define lock (make-semaphore 1))
(semaphore-wait lock)
(semaphore-try-wait? lock)
(call-with-semaphore lock void (λ () 'busy))
(semaphore-post lock)
(call-with-semaphore lock + #f 1 2)
(with-handlers ([symbol? values]) (call-with-semaphore lock (λ () (raise 'left))))
(semaphore-try-wait? lock)
lock
