(defun sum-neighbours (numbers)
  (if (null (rest numbers))
      nil
      (cons (+ (first numbers) (second numbers))
            (sum-neighbours (rest numbers)))))
