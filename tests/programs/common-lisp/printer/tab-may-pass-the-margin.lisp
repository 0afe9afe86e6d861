(pprint-tabular *standard-output* '(one two three four five six seven) t nil 16)
