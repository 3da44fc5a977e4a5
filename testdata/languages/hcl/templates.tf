a = "x # \n$${y} 5% $z ${f({ k = "}" }).k}"
#   ^^^^^ string
#        ^^ string.escape
#          ^^^ string.escape
#             ^^^^^^^^^ string
#                      ^^ operator
#                        ^ function
#                                ^^^ string
#                                       ^ property
#                                        ^ operator
#                                         ^ string !invalid
b = "%{~ if c ~}yes%{ else }%%{%{ endif }"
#    ^^^ operator
#        ^^ keyword
#             ^^ operator
#               ^^^ string
#                     ^^^^ keyword
#                           ^^^ string.escape
#                                 ^^^^^ keyword
c = <<-END
#   ^^^^^^ macro
  say "\n ${join(",", [
# ^^^^^^^ string !.escape
#           ^^^^ function
    1,
#   ^ number
  ])} END
#     ^^^ string
  ${a}END
#     ^^^ string
  ENDING
# ^^^^^^ string
  END
# ^^^ macro
d = "open
# <- property
#   ^^^^^ string invalid
e = "${f{}"
# <- property
g = <<X
# <- property
${h{}
X
output "i" {
# <- keyword
#^^^^^ keyword
}
# <- mode:main
