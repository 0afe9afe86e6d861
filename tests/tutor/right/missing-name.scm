(display (make-rb-tree = <))
