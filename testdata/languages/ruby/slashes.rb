half = n / 2 / 3 + n/2 + f(n) /2 + @n /2 + a.b / c
#        ^   ^      ^         ^       ^        ^ operator
n /= 2
# ^^ operator
rest = n % 2 + n%(3) + "%d" %[1]
#        ^      ^           ^ operator
line.split /, */
#          ^^^^^ regexp
line.split(/ /)[0] =~ /=/i
#          ^^^        ^^^^ regexp
#               ^ number
when /a\/#{1}# b/x then 1
#    ^^      ^^^^^ regexp
#      ^^ regexp.escape
#        ^^        ^^^^ keyword
#          ^ number
r = %r{a{1,2}/'}mi + %r!a! + 1
#   ^^^^^^^^^^^^^^   ^^^^^ regexp
#                            ^ number
a./(2).reduce(:/, :%, :`) + 3
# ^ method
#   ^                       ^ number
#             ^^  ^^  ^^ constant
pattern = /
  it's # a note
# ^^^^^^^^^^^^^ regexp
/x if n
#  ^^ keyword
