(print (list *compile-file-pathname* *compile-file-truename*))
