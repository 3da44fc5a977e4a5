<<<<<<< HEAD
# <- macro.conflict
f(1,
=======
# <- macro.conflict
f(2,
# <- function
>>>>>>> 4f2a (Don't wait)
# <- macro.conflict
  n = 3)
# ^ parameter
