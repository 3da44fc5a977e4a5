const a = <p
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  id="a"
# ^^ .attribute
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  key={2}
# ^^^ .attribute
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
/>; // note
#   ^^^^^^^ comment
