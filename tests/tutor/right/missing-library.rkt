#lang racket
(require 2htdp/image)
(define (dot r) (circle r "solid" "red"))
(dot 3)
