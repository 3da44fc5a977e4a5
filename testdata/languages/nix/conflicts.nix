{
<<<<<<< HEAD
# <- macro.conflict
#^^^^^^^^^^^ macro.conflict
  a = 1;
# ^ property
=======
# <- macro.conflict
#^^^^^^ macro.conflict
  a = "b";
#     ^^^ string
>>>>>>> 1a2b3c4 (Don't "quote)
# <- macro.conflict
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict
}
