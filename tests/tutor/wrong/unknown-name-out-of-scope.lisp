(defun area (r)
  (let ((square (* r r))))
  (* pi square)) ; <- unknown-name
