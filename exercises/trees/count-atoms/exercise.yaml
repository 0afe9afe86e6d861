format: conslab-exercise/1
title: Count the atoms
kind: fix
difficulty: 2
order: 10
builds-on: [sum-neighbours]
inputs:
  function: count-atoms
  arguments: [{ tree: symbol }]
hints:
  - >-
    Step into the first test, and watch `tree`. Which cells does it never reach?
  - >-
    When the first element is itself a list, the function goes down into it. What about the elements
    after it?
  - >-
    That clause needs two recursive calls, one for each half of the cell, and something to combine
    their results.
wrong:
  counts-empty-lists.lisp: wrong-result
  counts-empty-lists.rkt: wrong-result
  same-tree-again.lisp: no-progress
  same-tree-again.rkt: no-progress
