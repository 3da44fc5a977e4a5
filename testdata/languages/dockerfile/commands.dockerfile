RUN echo "one \
#        ^^^^^ string
  two" && \
# ^^^^ string
#      ^^ operator
    touch "three"
#   ^^^^^ function
#         ^^^^^^^ string
EXPOSE 8080
#^^^^^ keyword
RUN --mount=type=cache,target=$HOME \
#   ^^^^^^^ parameter
#                             ^^^^^ variable
    --network=none if true; \
#   ^^^^^^^^^ parameter
#                  ^^ keyword
  # It's left out, and so is the empty line.
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ comment

then echo \
#^^^ keyword
done; fi # to the shell
#^^^ !keyword
#     ^^ keyword
#        ^^^^^^^^^^^^^^ comment
RUN echo 'a \
b' $(date \
#^ string
#    ^^^^ function
  -u) one\
# ^^ parameter
#two
#^^^ comment
  three
# ^^^^^ none
RUN [ "$a" = b ] && ls
#   ^ function.defaultLibrary
#      ^^ variable
#                   ^^ function
RUN echo "unclosed $(
#        ^^^^^^^^^^ string
RUN case $a in \
#^^ keyword
#        ^^ variable
  x) ls ;; \
#    ^^ function
  esac
# ^^^^ keyword
