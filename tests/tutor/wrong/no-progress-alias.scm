(define (power base n)
  (let ((smaller n))
    (if (= n 0)
        1
        (* base (power base smaller))))) ; <- no-progress
(display (power 2 3))
