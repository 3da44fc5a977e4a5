<<<<<<< HEAD
# <- macro.conflict
echo a
=======
# <- macro.conflict
echo b
# <- function
>>>>>>> 4f2a (Don't wait)
# <- macro.conflict
exit /b
# <- keyword
