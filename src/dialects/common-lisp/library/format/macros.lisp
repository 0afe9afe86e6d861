;; A function of a stream and arguments that does what the format string says.
(defmacro formatter (control)
  `(%formatter ,control))
