c("a # b\"\u{e9}\x411", 'it\'s', x)
# ^^^^^^ string
#       ^^ string.escape
#         ^^^^^^ string.escape
#               ^^^^ string.escape
#                   ^^ string !.escape
#                       ^^^ string
#                          ^^ string.escape
#                                ^ none
c(r"(a\n")", R'--[ ]' ]-' ]--', r, bar)
# ^^^^^^^^^ string !.escape
#            ^^^^^^^^^^^^^^^^^ string
#                               ^ none
#                                  ^^^ none
"two
# lines"; y
# <- string
#         ^ none
`open
# <- invalid
TRUE
# <- variable.readonly
"never closed
# <- string invalid
