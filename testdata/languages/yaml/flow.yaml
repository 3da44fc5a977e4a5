a: [b c, 1, null, http://d:80, {e: f, "g":2}] # note
#   ^^^ string
#      ^ none
#        ^ number
#           ^^^^ constant
#                 ^^^^^^^^^^^ string
#                               ^ property
#                                  ^ string
#                                     ^^^ property
#                                         ^ number
#                                             ^^^^^^ comment
b: c, [d]
#  ^^^^^^ string
c: [
  # note
# ^^^^^^ comment
  one
  'plain, "two
# ^^^^^^ string
#       ^ none
  # lines",
# ^^^^^^^^ string
3
# <- number mode:flow
]
d: 4, 5
#  ^^^^ string
--- {
"json": [true],
# <- property
#^^^^^ property
#        ^^^^ constant
"n": 1
#    ^ number
}
