let a = ('"', '\'', '\065', 'a', (x : 'a))
#        ^^^ string
#             ^^^^ string.escape
#                   ^^^^^^ string.escape
#                           ^^^ string
#                                     ^^ typeParameter
let b = "one\t\u{e9}\q (*
#           ^^^^^^^^ string.escape
#                   ^^^^^ string !.escape !invalid
  two" c
# ^^^^ string
#      ^ none
let d = {id|\n"|}|id} e {%sql|"|} f
#           ^^^^^^^^^ string !.escape
#                     ^ none
#                       ^^^^^^^^^ string
#                                 ^ none
let g = "open
#       ^^^^^ string invalid
