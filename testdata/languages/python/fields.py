line = f'to {table['a#}']} and {{braces}}'  # note
#      ^^^^        ^^^^^   ^^^   ^^^^^^ string
#            ^^^^^ none
#                              ^^      ^^ string.escape
#                                           ^^^^^^ comment
deep = f"a{f"b{f"{1}"}c"}d" + after
#      ^^^ ^^^        ^^ ^^ string
#                 ^ number
#                             ^^^^^ none
spec = f"{value!r:'>{width}.2f} {a != b} {x=} {y:=5}" + after
#              ^^ keyword
#                ^^^       ^^^                  ^^^ format
#                    ^^^^^                              ^^^^^ none
#                                  ^^      ^ operator
nest = t"{ {1: 2}[1] } {items[1:3]} {(n := 4)} end" + after
#              ^                ^          ^ number
#                                              ^^^^ string
#                                                     ^^^^^ none
name = f"\N{BULLET} \{one}" + rf"\N{two}\"" + after
#        ^^^^^^^^^^ string.escape
#                     ^^^           ^^^       ^^^^^ none
wide = f"{total  # a } and a "
#                ^^^^^^^^^^^^^ comment
    + 1} end" + after
#     ^ number
#        ^^^^ string
#               ^^^^^ none
page = F"""<a href="{link}">
#                    ^^^^ none
  {title:^9}</a>""" + fr'''{x}\d
#  ^^^^^                    ^ none
#           ^^^^^^^           ^^ string
  ''' + after
# ^^^ string
#       ^^^^^ none
