a = 'no $b\n' + "$c.d. ${e { '}' }} \$f" + g
#       ^^ string
#         ^^ string.escape
#                ^ interpolation
#                 ^^^ variable
#                    ^^ string
#                      ^^ interpolation
#                            ^^^ string
#                                ^ none
#                                 ^ interpolation
#                                   ^^ string.escape
#                                          ^ none
h = '''it's
$no''' + """a "$i""" + j
#^^^^^ string
#               ^ variable
#                      ^ none
k = l / 2 / m() / n++ / 3
#     ^ operator
#         ^ operator
#               ^ operator
#                     ^ operator
o = p ==~ /a\/"\d$q$/ && r.split(/=/) + $/a/b$/$$$s/$ + t
#         ^^ regexp
#           ^^ regexp.escape
#             ^^^ regexp
#                 ^ variable
#                  ^^ regexp
#                     ^^ operator
#                                ^^^ regexp
#                                       ^^^^^ regexp
#                                            ^^^^ regexp.escape
#                                                 ^ variable
#                                                       ^ none
u = (v
  / 2)
# ^ operator
/it's/
#^^^^^ regexp
w = "open
#   ^^^^^ string invalid
x = 'open\n too
#           ^^^ string invalid
y = 1
#   ^ number
