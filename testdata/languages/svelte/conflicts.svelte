<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
{#if a}
#^^^ keyword
=======
#^^^^^^ macro.conflict !invalid
plain
#^^^^ none
>>>>>>> 1a2b3c4 (Don't {{ "quote)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
<a
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  {b}
#  ^ language:typescript
=======
#^^^^^^ macro.conflict !invalid
  c={2}
#    ^ number
>>>>>>> 1a2b3c4 (Don't {{ "quote)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  d={{
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
    e: 3,
#   ^ property
=======
#^^^^^^ macro.conflict !invalid
    f: 4,
#   ^ property
>>>>>>> 1a2b3c4 (Don't {{ "quote)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  }}
#  ^ keyword
></a>
#  ^ .tag
