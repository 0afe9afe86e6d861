(defun sum-neighbours (numbers)
  (if (null numbers)
      nil
      (cons (+ (first numbers) (second numbers))
            (sum-neighbours (rest numbers)))))
