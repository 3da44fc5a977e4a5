a =
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  /one/;
# ^^^^^ regexp
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  'two';
# ^^^^^ string
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
b = <p>
Title
=======
#^^^^^^ none
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  <i>one</i>
#  ^ .tag
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
two
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
</p>; // note
#     ^^^^^^^ comment
