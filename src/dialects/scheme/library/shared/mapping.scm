;;; Functions that call back are written in Scheme, so that a continuation can return into them twice.

;; Maps a function over one list.
(define (%map-one function items)
  (let walk ([items items] [results '()])
    (if (null? items)
        (reverse results)
        (walk (cdr items) (cons (function (car items)) results)))))

;; A list of the function's results for the elements of the lists.
(define (map function items . more)
  (if (null? more)
      (%map-one function items)
      (let walk ([lists (cons items more)] [results '()])
        (if (null? (car lists))
            (reverse results)
            (walk (%map-one cdr lists) (cons (apply function (%map-one car lists)) results))))))
