def f():
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
    """One."""
#   ^^^^^^^^^^ string.documentation
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
    return 2
#          ^ number
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
    """
#   ^^^ string
Example
=======
#^^^^^^ string
"""
