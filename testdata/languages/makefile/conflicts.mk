SOURCES = a.c \
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict
  b.c \
# ^^^ none
=======
#^^^^^^ macro.conflict
  c.c \
# ^^^ none
>>>>>>> topic (Don't)
#^^^^^^^^^^^^^^^^^^^^ macro.conflict
  d.c
# ^^^ none
all:
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict
	ls
#^^ function
||||||| base
#^^^^^^^^^^^ macro.conflict
=======
#^^^^^^ macro.conflict
	install \
#^^^^^^^ function
>>>>>>> topic
#^^^^^^^^^^^^ macro.conflict
	  done
#  ^^^^ !keyword
