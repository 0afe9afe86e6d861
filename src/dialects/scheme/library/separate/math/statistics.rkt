;;; The first measures of math/statistics, for samples without weights.

(define (%samples who sequence)
  (let ([samples (sequence->list sequence)])
    (if (null? samples) (raise-argument-error who "nonempty (Sequenceof Real)" sequence) samples)))

;; The average of some numbers.
(define (mean numbers)
  (let ([samples (%samples 'mean numbers)])
    (/ (apply + samples) (length samples))))

;; The middle one of some values in an order, or the earlier of the two in the middle.
(define (median before? items)
  (let ([samples (%samples 'median items)])
    (list-ref (sort samples before?) (quotient (- (length samples) 1) 2))))

;; The average squared distance from the mean. With #:bias #t, it is corrected for a sample.
(define (variance numbers #:bias [bias #f])
  (let* ([samples (%samples 'variance numbers)]
         [middle (mean samples)]
         [plain (mean (map (lambda (sample) (sqr (- sample middle))) samples))]
         [size (if (real? bias) bias (length samples))])
    (if bias (* plain (/ size (- size 1))) plain)))

;; The square root of the variance.
(define (stddev numbers #:bias [bias #f])
  (sqrt (variance numbers #:bias bias)))
