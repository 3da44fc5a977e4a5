<<<<<<< HEAD
# <- macro.conflict
Get-Date
=======
# <- macro.conflict
Get-Item a
# <- function
>>>>>>> 4f2a (Don't wait)
# <- macro.conflict
if ($a) { }
# <- keyword
