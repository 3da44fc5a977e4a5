f(
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  1,
# ^ number
=======
#^^^^^^ macro.conflict !invalid
  2,
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  3)
# ^ number
