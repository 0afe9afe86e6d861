title: Recursion on lists
order: 2
