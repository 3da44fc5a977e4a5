val a = ('"', '\n', 'sym, "x\t$no", """raw\n"""", b)
#        ^^^ string
#             ^^^^ string.escape
#                   ^^^^ enumMember
#                           ^^ string.escape
#                             ^^^^ string
#                                   ^^^^^^^^^^^^ string !.escape
#                                                 ^ none
val c = s"$name.x $$ ${m { "}" }} \" z" + d
#       ^ function
#         ^ interpolation
#          ^^^^ variable
#              ^^ string
#                 ^^ string.escape
#                    ^^ interpolation
#                          ^^^ string
#                              ^ none
#                               ^ interpolation
#                                    ^^ string
#                                         ^ none
val e = sql"""a "$b"
#                 ^ variable
  ${1}"""" + f
#   ^ number
#     ^^^^ string
#            ^ none
val g = <a href="u" id={h}>it's "{1}<b/><!-- c --></a> :: (i < j) :: Nil
#        ^^^^^^ !string
#               ^^^ string
#                       ^ identifier
#                          ^^^^^^ none !invalid
#                                 ^ number
#                                    ^ .tag
#                                       ^^^^^^^^^^ comment
#                                                   ^ .tag
#                                                      ^^ operator
#                                                            ^ operator
val x = <a b={{c}>{ {d}</a> :: "e"
#          ^ .attribute
#                      ^^^^ !operator
#                              ^^^ string mode:main
val y = s"${ f(
def z = 1
#       ^ mode:main
val k = "open
#       ^^^^^ string invalid
val l = s"open $m too
#                 ^^^ string invalid
val n = 1
#       ^ number
