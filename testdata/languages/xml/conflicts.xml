<a>Title
=======
#^^^^^^ none
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
<b/>
#^ .tag
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
plain
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
<c
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  d="1"
# ^ .attribute
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  e="2"
#   ^^^ string
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
/></a>
#^^^^^ !invalid
