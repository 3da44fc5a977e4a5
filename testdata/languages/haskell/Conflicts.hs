<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict
a = 1
=======
#^^^^^^ macro.conflict
a = 2
>>>>>>> 1a2b3c4 (Don't "quote)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
b = 3
#   ^ number
