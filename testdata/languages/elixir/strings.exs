a = "x\n#{%{k: "#{y}"}.k} # z" <> 'c#{1}' <> b
#     ^^ string.escape
#       ^^ interpolation
#           ^^ property
#                 ^ none
#                      ^ property
#                         ^^^^ string
#                                     ^ number
#                                            ^ none
c = ~r/a\/#{b}"/iu ++ ~w(a (b)a ++ ~S|#{no}\|| ++ ~HTML[<p>] ++ d
#   ^^^^ regexp
#       ^^ regexp.escape
#           ^ none
#             ^^^^ regexp
#                     ^^^^^^^^^ string
#                                  ^^^^^^^^^^^ string
#                                                 ^^^^^^^^^^ string
#                                                               ^ none
@doc """
Has """ inside, and #{e}.
#^^^^^^^^^^^^^ string.documentation
#                   ^^ interpolation
  """
f = ~S'''
# <- none
#{no} \n """
#^^^^^^^^^^^ string !.escape
'''
g = """
  #{1}"""
#   ^ number
#     ^^^ string
  """ <> h
# ^^^ string !.documentation
#        ^ none
i = "open
#   ^^^^^ string invalid
