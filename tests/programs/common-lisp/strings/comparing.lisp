(print (list (string= 'a "A") (string= "abc" "xbc" :start1 1 :start2 1) (string-equal #\a "A")))
(print (list (string< "apple" "apply") (string> "apple" "apply") (string<= "ab" "ab")))
(print (list (string/= "ab" "abc") (string-lessp "_" "A") (string-not-equal "a" "A")))
