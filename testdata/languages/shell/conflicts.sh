run \
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  --one \
# ^^^^^ parameter
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  done \
# ^^^^ !keyword
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  --last
# ^^^^^^ parameter
list=(a

<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  if
# ^^ !keyword
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
b
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
) # note
cat <<END
#   ^^^^^ heredoc-start
=======
#^^^^^^ string
END
if true; then :; fi
#        ^^^^ keyword
