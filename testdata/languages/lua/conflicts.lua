function f(
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  a,
# ^ parameter
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  b,
# ^ parameter
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  c) return [[
# ^ parameter
#    ^^^^^^ keyword
=======
#^^^^^^ string
]] end
