#lang racket
(list (path? "a.txt") (path-string? "a.txt") (path-string? "") (path-string? 'a))
