[
  "a # $b $${c} \${d} ${e}:${port}
# ^^^^^^^^^^^^^^ string
#               ^^ string.escape
#                 ^^^^ string
#                     ^^ operator
#                       ^ none
#                        ^ operator
#                         ^ string
  second line$"
# ^^^^^^^^^^^^^ string !invalid
  ''
# ^^ string
    it's "\n" $HOME $${a} ''${b} ''' ''\t
#   ^^^^^^^^^^^^^^^^^^^^^ string !.escape
#                         ^^^ string.escape
#                            ^^^ string
#                                ^^^ string.escape
#                                    ^^^^ string.escape
    ${f { a = { }; b = ''}''; } c} text
#     ^ function
#         ^ property
#                      ^^^^^ string
#                             ^ none
#                               ^ none
#                                ^ operator
#                                  ^^^^ string
    ${map ({ a, b ? { c = 1; }, d ? 2 }: a) list} text
#            ^ parameter
#                                     ^ none
#                                        ^ none
#                                                 ^^^^ string
    ${({ a }: a) set.${key}.b} text
#        ^ parameter
#          ^ none
#                           ^ none
#                            ^ operator
#                              ^^^^ string
    ${{typed} text
#             ^^^^ string
  ''
# ^^ string
  a'' 1
# ^^^ none
#     ^ number
  "never closed
# ^^^^^^^^^^^^^ string invalid
