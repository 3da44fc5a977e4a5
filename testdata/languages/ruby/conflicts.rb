<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict
a = 1
#   ^ number
=======
#^^^^^^ macro.conflict
a = /b/
#   ^^^ regexp
>>>>>>> 1a2b3c4 (Don't)
#^^^^^^^^^^^^^^^^^^^^^^ macro.conflict
puts a
#^^^ function
