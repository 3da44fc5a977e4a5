defmodule Shop.Cart do
#^^^^^^^^ keyword
#         ^^^^ type
#                   ^^ keyword
  @limit 1_000
# ^^^^^^ decorator
#        ^^^^^ number
  @spec empty?(t) :: boolean
#       ^^^^^^ function.declaration
#                 ^^ operator
  def empty?(cart) when cart.end not in [nil], do: Enum.all?(cart, &(&1 > 0x1F))
# ^^^ keyword
#     ^^^^^^ function.declaration
#                  ^^^^ keyword
#                            ^^^ property
#                                ^^^ keyword
#                                        ^^^ .readonly
#                                              ^^^ property
#                                                       ^^^^ function
#                                                                    ^^ parameter
#                                                                         ^^^^ number
  [:ok, :+, :<<>>, :a@b, :Up, :"a b", +: 1, "k": 2.0e3, if: __MODULE__]
#  ^^^ enumMember
#       ^^ enumMember
#           ^^^^^ enumMember
#                  ^^^^ enumMember
#                        ^^^ enumMember
#                             ^^^^^^ string
#                                     ^^ property
#                                           ^^^^ string
#                                                ^^^^^ number
#                                                       ^^^ property
#                                                           ^^^^^^^^^^ .defaultLibrary
  <<"a"::binary, x::8>> = [?#, ?", ?\n, 1..9//2] # note
#   ^^^ string !invalid
#      ^^ operator
#        ^^^^^^ none
#                          ^^ number
#                              ^^ number
#                                  ^^^ number
#                                        ^^ operator
#                                           ^^ operator
#                                                ^^^^^^ comment
end
