(* one (* two *) "*)" '"' it's {x|*)|x} one *) a
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ comment
#                                              ^ none
(** Doc. @param x *) b (**) c (***) d ( * ) e
#   ^^^^ comment.documentation
#        ^^^^^^ .strong
#                    ^ none
#                           ^ none
#                                   ^ none
#                                       ^ operator
#                                           ^ none
(*) still *) f
#   ^^^^^ comment
#            ^ none
(* open
#  ^^^^ comment invalid
