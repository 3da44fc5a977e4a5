interface A {
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  a: 'one';
#    ^^^^^ string
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  a: 2;
#    ^ number
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
} // note
# ^^^^^^^ comment
