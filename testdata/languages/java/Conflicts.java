class A {
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  int a = 1;
#         ^ number
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  int a = 2;
#         ^ number
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  String s = """
#            ^^^ string
=======
#^^^^^^ string
""";
}
