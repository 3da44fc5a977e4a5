{ lib, debug ? false, ... }@args: # note
# ^^^ parameter
#      ^^^^^ parameter
#              ^^^^^ constant.defaultLibrary
#                           ^^^^ parameter
#                                 ^^^^^^ comment
let
# <- keyword
#^^ keyword
  inherit (lib) first second;
# ^^^^^^^ keyword
#          ^^^ none
#               ^^^^^ none
#                     ^^^^^^ none
  /** Doubles. */ /**/ /*** plain */
# ^^^^^^^^^^^^^^^ comment.documentation
#                 ^^^^ comment !.documentation
#                      ^^^^^^^^^^^^^ comment !.documentation
  twice' = n: n * 2.5e3 / a-b;
# ^^^^^^ property
#          ^ parameter
#             ^ none
#               ^ operator
#                 ^^^^^ number
#                       ^ operator
#                         ^^^ none
  a.b.c = wrap [ one two ] // builtins.head x;
# ^^^^^ property
#         ^^^^ function
#                ^^^ none
#                    ^^^ none
#                          ^^ operator
#                             ^^^^^^^^^^^^^ function.defaultLibrary
  users."me".home = cfg.home or null;
# ^^^^^ property
#       ^^^^ string
#            ^^^^ property
#                            ^^ keyword
#                               ^^^^ constant
in if ok then import ./a/b.nix else f input [
# <- keyword
#^ keyword
#  ^^ keyword
#     ^^ none
#        ^^^^ keyword
#             ^^^^^^ function.defaultLibrary
#                    ^^^^^^^^^ string.link
#                              ^^^^ keyword
#                                   ^ function
#                                     ^^^^^ none
  <nixpkgs/lib> ~/.config a/b https://example.org/a?b=c (a < b)
# ^^^^^^^^^^^^^ string.link
#               ^^^^^^^^^ string.link
#                         ^^^ string.link
#                             ^^^^^^^^^^^^^^^^^^^^^^^^^ string.link
#                                                          ^ operator
  ./conf/${name}.toml rest
# ^^^^^^^ string.link
#        ^^ operator
#          ^^^^ none
#              ^ operator
#               ^^^^^ string.link
#                     ^^^^ none
]
