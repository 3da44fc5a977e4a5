#define SIZE \
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  1 + \
# ^ number
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  2 + \
# ^ number
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  base
# ^^^^ !invalid
int a; // note
#      ^^^^^^^ comment
/* Title
=======
#^^^^^^ comment
*/
