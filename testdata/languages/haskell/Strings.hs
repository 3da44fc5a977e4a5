a = ('"', '\'', '\DEL', ''Maybe, 'Just, '[])
#    ^^^ string
#         ^^^^ string.escape
#               ^^^^^^ string.escape
#                       ^^ operator
#                         ^^^^^ type
#                                ^ operator
#                                       ^^ !string !invalid
b = "x\^A\SOH\1234\&5 -- \
#     ^^^^^^^^^^^^^^ string.escape
#                   ^^^^^ string !.escape
    \y" c
#    ^^ string !invalid
#       ^ none
c = """
  a "quote"
# ^^^^^^^^^ string
  """ d
# ^^^ string
#     ^ none
d = [sql|select 'a' -- b|] e
#   ^^^^^ macro
#        ^^^^^^^^^^^^^^^ string
#                       ^^ macro
#                          ^ none
e = [Q.text|
  it's "open
# ^^^^^^^^^^ string !invalid
  |] f
#    ^ none
f = [x|x<-xs] ++ [y|ok] ++ [z|[z]<-zs] ++ [d|g = 1|]
#         ^^ none
#                   ^^ none
#                                  ^^ none
#                                                ^ number
g = "open
#   ^^^^^ string invalid
h = "open\n too
#           ^^^ string invalid
i = 1
#   ^ number
