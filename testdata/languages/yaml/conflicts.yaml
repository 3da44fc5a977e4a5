top:
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  a: 1
# ^ property
#    ^ number
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  a: 2
#    ^ number
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  text: |
    Title
    =======
#   ^^^^^^^ string
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
    one: 1
#   ^^^^^^ string
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
    # two
#   ^^^^^ string
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  b: [x,
# ^ property
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
    1,
#   ^ number
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
    2,
#   ^ number
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
    y]
--- |
Title
=======
#^^^^^^ string
