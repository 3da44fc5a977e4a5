set(a
<<<<<<< HEAD
# <- macro.conflict
#^^^^^^^^^^^ macro.conflict
  "b"
# ^^^ string
=======
# <- macro.conflict
#^^^^^^ macro.conflict
  ON
# ^^ constant
>>>>>>> 1a2b3c4 (Don't "quote)
# <- macro.conflict
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict
)
<<<<<<< HEAD
# <- macro.conflict
#^^^^^^^^^^^ macro.conflict
run()
# <- function
#^^ function
=======
# <- macro.conflict
#^^^^^^ macro.conflict
if(a)
# <- keyword
#^ keyword
>>>>>>> 1a2b3c4 (Don't "quote)
# <- macro.conflict
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict
