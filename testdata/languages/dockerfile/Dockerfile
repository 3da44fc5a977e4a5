# syntax=docker/dockerfile:1
#^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro
# A service.
#^^^^^^^^^^^ comment
# check=too late for a directive
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ comment
ARG VERSION=1.24 BARE
#^^ keyword
#   ^^^^^^^ variable.declaration
#          ^ operator
#                ^^^^ variable.declaration
from --platform=$BUILDPLATFORM golang:${VERSION} as build
#^^^ keyword
#    ^^^^^^^^^^ parameter
#               ^^^^^^^^^^^^^^ variable
#                                     ^^^^^^^^^^ variable
#                                                ^^ keyword
ENV A="one $B \" two" \
#   ^ variable.declaration
#     ^^^^^ string
#          ^^ variable
#             ^^ string.escape
    C='$D' E=a\ b=c F=${G:-x y}
#   ^ variable.declaration
#     ^^^^ string
#             ^^ string.escape
#               ^^^ none
#                     ^^^ variable
#                        ^^ operator
#                          ^^^ none
#                             ^ variable
ENV A=1\
  B=2\
# ^ variable.declaration
#   ^ none
C=3
#^^ none
ENV OLD style=of #value
#   ^^^ variable.declaration
#       ^^^^^^^^ none
#                ^^^^^^ none
LABEL org.example.title="a \
#     ^^^^^^^^^^^^^^^^^ variable.declaration
# left out
#^^^^^^^^^ comment

  b"
# ^^ string
COPY --from=build --link /src as run
#    ^^^^^^ parameter
#                 ^^^^^^ parameter
#                             ^^ none
#                                ^^^ none
MAINTAINER Pat O'Neil
#^^^^^^^^^ keyword
#          ^^^^^^^^^^ none
ONBUILD RUN make
#^^^^^^ keyword
#       ^^^ keyword
#           ^^^^ function
HEALTHCHECK --interval=5s \
#^^^^^^^^^^ keyword
#           ^^^^^^^^^^ parameter
  CMD curl -f localhost || exit 1
# ^^^ keyword
#     ^^^^ function
#                          ^^^^ keyword
HEALTHCHECK NONE
#           ^^^^ keyword
CMD ["echo", "$HOME\n", \
#    ^^^^^^ string
#             ^^^^^ string
#                  ^^ string.escape
  "b"]
# ^^^ string
VOLUME ["/data"]
#       ^^^^^^^ string
WORKDIR "/unclosed
#       ^^^^^^^^^^ string
USER app
#^^^ keyword
RUNNER run
#^^^^^ none
#      ^^^ none
