<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict
FROM a
#^^^ keyword
=======
#^^^^^^ macro.conflict
FROM b
#^^^ keyword
>>>>>>> topic (Don't)
#^^^^^^^^^^^^^^^^^^^^ macro.conflict
RUN install \
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict
  --one \
# ^^^^^ parameter
=======
#^^^^^^ macro.conflict
  done \
# ^^^^ !keyword
>>>>>>> topic
#^^^^^^^^^^^^ macro.conflict
  && clean
#    ^^^^^ function
COPY <<EOF /title
=======
#^^^^^^ string
EOF
