;;; Integers act as two's complement numbers of any width.
(defmacro show (&rest forms)
  `(format t "~{~{~s~^ ~}~%~}"
           (list ,@(mapcar (lambda (form) `(multiple-value-list ,form)) forms))))

(show (logand 12 10) (logior 12 10 1) (logxor -1 (expt 2 40)) (lognot 5) (logeqv 1 2 3) (logand))
(show (lognand 12 10) (logandc2 12 10) (boole boole-orc1 12 10) (logtest 4 3) (logbitp 70 -1))
(show (ash 1 70) (ash -5 -1) (ash (expt 2 70) -69) (ash -1 -1000) (logcount -8) (logcount 255))
(show (integer-length 255) (integer-length -256) (integer-length (expt 2 64)) (integer-length 0))
(show (ldb (byte 4 4) #xabc) (dpb 1 (byte 2 8) 0) (mask-field (byte 4 4) -1) (byte-size (byte 3 1)))
