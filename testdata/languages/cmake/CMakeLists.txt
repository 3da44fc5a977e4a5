cmake_minimum_required(VERSION 3.16...3.30) # why
# <- function
#^^^^^^^^^^^^^^^^^^^^^ function
#                      ^^^^^^^ constant
#                              ^^^^^^^^^^^ number
#                                           ^^^^^ comment
SET ( sources a.c 3rd/b.c on ON.c)
# <- function
#^^ function
#     ^^^^^^^ variable.declaration
#             ^^^ none
#                 ^^^^^^^ none
#                         ^^ constant.defaultLibrary
#                            ^^^^ none
function(add_tool name)
# <- keyword
#^^^^^^^ keyword
#        ^^^^^^^^ function.declaration
#                 ^^^^ none
  if(NOT (a STREQUAL "b") AND
# ^^ keyword
#    ^^^ keyword
#           ^^^^^^^^ keyword
#                    ^^^ string
#                         ^^^ keyword
     NOT (CMAKE_VERSION VERSION_LESS 3.20))
#    ^^^ keyword
#         ^^^^^^^^^^^^^ variable.defaultLibrary
#                       ^^^^^^^^^^^^ keyword
#                                    ^^^^ number
    message(if (x) set)
#   ^^^^^^^ function
#           ^^ none
#                  ^^^ none
  endif()
# ^^^^^ keyword
endfunction()
# <- keyword
#^^^^^^^^^^ keyword
list(${a}_SUFFIX ${a_${b}_c}/d $ENV{HOME} @prefix@ me@host)
#    ^^^^ variable
#        ^^^^^^^ none
#                ^^^^^^^^^^^ variable
#                           ^^ none
#                              ^^^^^^^^^^ variable
#                                         ^^^^^^^^ variable
#                                                  ^^^^^^^ none
link($<$<CONFIG:Debug>:x> $(MAKEVAR) a\ b\#c#d
#    ^^ macro
#      ^^^^^^^^^ macro
#               ^^^^^^^^^ none
#                         ^^^^^^^^^^ none
#                                     ^^ string.escape
#                                        ^^ string.escape
#                                          ^ none
#                                           ^^ comment
)
