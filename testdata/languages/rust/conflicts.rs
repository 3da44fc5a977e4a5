fn f() {
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
    let a = 1;
#           ^ number
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
    let a = 'b';
#           ^^^ string
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
    r"
#   ^^ string
=======
#^^^^^^ string
"}
