<<<<<<< HEAD
# <- macro.conflict
print a
=======
# <- macro.conflict
print b
# <- function
>>>>>>> 4f2a (Don't wait)
# <- macro.conflict
repeat 2 c
# <- keyword
