enum Colour derives Eq:
#^^^ keyword
#    ^^^^^^ class.declaration
#           ^^^^^^^ keyword
  case Red
end Colour
#^^ keyword
  end val
# ^^^ keyword
#     ^^^ keyword
  end extension // done
# ^^^ keyword
#     ^^^^^^^^^ keyword
import a.{b as _, *}
#           ^^ keyword
import a.B.given
#          ^^^^^ keyword
import a.b as c
#          ^^ keyword
extension (n: Int) inline def twice(using o: Ord) = if n > 0 then '{ 1 } else 0
#^^^^^^^^ keyword
#                  ^^^^^^ keyword
#                                   ^^^^^ keyword
#                                                            ^^^^ keyword
#                                                                 ^ operator
#                                                                    ^ number
given Ord = ???
#^^^^ keyword
val end = open + inline + a.then + using(extension) + export
#   ^^^ none
#         ^^^^ none
#                ^^^^^^ none
#                           ^^^^ property
#                                  ^^^^^ function
#                                        ^^^^^^^^^ none
#                                                     ^^^^^^ none
