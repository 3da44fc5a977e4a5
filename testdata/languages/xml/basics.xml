<?xml version="1.0"?>
# <- macro
#^^^^ macro
#     ^^^^^^^ property
#             ^^^^^ string
#                  ^^ macro
<!DOCTYPE shelf SYSTEM "a>b.dtd" [
# <- macro
#^^^^^^^^ macro
#         ^^^^^ type.declaration
#               ^^^^^^ keyword
#                      ^^^^^^^^^ string
  <!-- it's ]> --> <!ENTITY % mark "<b>]"> %mark;
# ^^^^^^^^^^^^^^^^ comment
#                             ^^^^ type.declaration
#                                  ^^^^^^ string
#                                          ^^^^^^ string.escape
  <!ELEMENT shelf (#PCDATA | book)*>
#                  ^^^^^^^ keyword
#                                 ^ operator
]>
<s:größe xml:lang='a"&#x3e;' b = "c
#^^^^^^^ tag
#        ^^^^^^^^ property
#                 ^^^ string
#                    ^^^^^^ string.escape
#                            ^ property
  d>">it's &mark; ></s:größe >
# ^^^ string
#     ^^^^ none
#          ^^^^^^ string.escape
#                 ^ none !invalid
#                    ^^^^^^^ tag
<![CDATA[ <a> & ]] ]]]>x<?run a="?>y
# <- macro
#^^^^^^^^ macro
#        ^^^^^^^^^^^ string !invalid
#                   ^^^ macro
#                      ^ none
#                       ^^^^^^^^^^^ macro
#                                  ^ none
