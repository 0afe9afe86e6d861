;; The input after regexp-replace* with each list of a pattern and its replacement in turn.
(define (regexp-replaces input replacements)
  (if (null? replacements)
      input
      (regexp-replaces (regexp-replace* (caar replacements) input (cadar replacements))
                       (cdr replacements))))
