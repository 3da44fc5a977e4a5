# SYNTAX TEST "sqlite"
SELECT 1,
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict
  2
=======
#^^^^^^ macro.conflict
  3
>>>>>>> it's theirs
#^^^^^^^^^^^^^^^^^^ macro.conflict
FROM t;
#^^^ keyword
