;; Write anything here. Run it, or press Step and watch the cells.

(defun join (front back)
  (if (null front)
      back
      (cons (car front) (join (cdr front) back))))

(defvar *tail* (list 'c 'd))
(defvar *whole* (join '(a b) *tail*))

(print *whole*)
