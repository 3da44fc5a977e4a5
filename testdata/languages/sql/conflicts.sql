SELECT
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  1
# ^ number
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  'b'
# ^^^ string
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
FROM t; -- note
#^^^ keyword
#       ^^^^^^^ comment
SELECT $$
=======
#^^^^^^ string
$$;
