(defun size (items so-far)
  (if (null items)
      so-far
      (size items (+ so-far 1)))) ; <- no-progress
