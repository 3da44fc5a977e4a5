a = 'one \n #{two}\'' + "x\u{e9 41}\M-\C-a\n# $y"
#   ^^^^^^^^^^^^^^ string - .escape
#                 ^^      ^^^^^^^^^^^^^^^^^^ string.escape
#                       ^^                  ^^^^^ string
b = "#{ { k: "in #{2}" }.size } and #@name #$1 #$" #@ #$ " + 1
#    ^^                       ^ keyword
#         ^^ property
#            ^^^^              ^^^^^               ^^^^^^^ string
#                  ^                                         ^ number
#                        ^^^^ method
#                                   ^^^^^^ ^^^ ^^^ variable
c = %w[a [b] c] + %q(it's (so) #{raw}) + %i<a b> + %s|a| + 1
#   ^^^^^^^^^^^   ^^^^^^^^^^^^^^^^^^^^   ^^^^^^^   ^^^^^ string
#                                                          ^ number
d = %(a (b) #{1}) + %Q!a\!! + `ls #{2}`
#   ^^^^^^^^    ^   ^^^^  ^   ^^^^    ^ string
#             ^                     ^ number
#                       ^^ string.escape
puts %w(a b), ?a, ?\n, ?", ?#, :"a b", 1
#    ^^^^^^^  ^^  ^^^  ^^  ^^  ^^^^^^ string
#                                      ^ number
require'tight'
#      ^^^^^^^ string !invalid
e = "two
lines" 'more' if 1
#^^^^^ ^^^^^^ string
#                ^ number
f = name'
#       ^ invalid
g = 1
#   ^ number
def f
  class_eval "
    def g
      #{h "i"}
    end
#   ^^^ string !invalid
  ", __FILE__
#    ^^^^^^^^ constant
  j = "typed
#     ^^^^^^ string
  k
# ^ invalid
end
# <- keyword
l = "m" + 1
#   ^^^ string
#         ^ number
if n
  o = 'typed
  p
# ^ invalid
  end
# ^^^ keyword
q = 2
#   ^ number
h = "never
#    ^^^^^ string
closed
#^^^^^ invalid
