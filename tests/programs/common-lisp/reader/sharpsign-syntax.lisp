(print '(#\a #\Space #\newline #\( #\) #\; #\U+41 #\Tab))
(print '(#(1 2) #3(a) #() #*0110 #4*10 #2A((1 2) (3 4)) #0A7 #1A(1) #2A()))
(print '(#b101 #o-17 #xff/2 #36rZ #c(1 2) #C(1.0 0) #c(3 0) #p"notes/a.txt"))
(print '(#:loose #'car #.(+ 1 2) #| a #| nested |# comment |# end))
