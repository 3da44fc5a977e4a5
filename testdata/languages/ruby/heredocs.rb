run(<<~ONE, <<-'TWO'.strip, 3) # both
#   ^^^^^^  ^^^^^^^^ string
#                    ^^^^^ method
#                           ^ number
#                              ^^^^^^ comment
  it's #{1 + 2}\t
# ^^^^^ string
#        ^ number
#              ^^ string.escape
  ONE more
# ^^^^^^^^ string
  ONE
# ^^^ string
  #{raw} \t
# ^^^^^^^^^ string - .escape
  TWO
text = <<FLUSH
#      ^^^^^^^ string
  FLUSH
def
#^^ string
FLUSH
rows = query <<~SQL
#            ^^^^^^ string
  SELECT * FROM jars WHERE lid = '#{lid}x' AND 1
# ^^^^^^ keyword language:sql
#                                   ^^^ language:ruby
#                                       ^^ string
#                                          ^^^ keyword
SQL
list <<item
#    ^^ operator
list << ITEM
#    ^^ operator
class <<self
#     ^^ operator
#       ^^^^ keyword
  n = 1<<BITS
#      ^^ operator
end
#^^ keyword
