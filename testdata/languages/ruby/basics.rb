# A shelf of jars.
#^^^^^^^^^^^^^^^^^ comment
# @param [Integer] size
# ^^^^^^ comment.documentation
#        ^^^^^^^^^^^^^^ comment
require 'set'
#^^^^^^ function.defaultLibrary
#       ^^^^^ string
module Pantry
#^^^^^ keyword
#      ^^^^^^ class.declaration
  class Store::Shelf < Base
# ^^^^^ keyword
#       ^^^^^  ^^^^^ class
#                      ^^^^ type
    LIMIT = 1_000 + 0x1f + 0b10 + 2.5e-3 + 3r + 2i
#   ^^^^^ constant
#           ^^^^^   ^^^^   ^^^^   ^^^^^^   ^^   ^^ number
    attr_reader :jars, :open?, :size=, :[]=, :<=>
#   ^^^^^^^^^^^ function.defaultLibrary
#               ^^^^^  ^^^^^^  ^^^^^^  ^^^^  ^^^^ constant
    validates :lid, if: true, end: nil, ready?: 1
#   ^^^^^^^^^ function
#                   ^^^       ^^^^      ^^^^^^^ property
#                       ^^^^       ^^^ constant
    private
#   ^^^^^^^ keyword
    def self.build(*args, **rest, &block) = new(@size, @@all, $log)
#   ^^^ ^^^^ keyword
#            ^^^^^ function.declaration
#                                           ^^^ function
#                                               ^^^^^  ^^^^^ property
#                                                             ^^^^ variable
    def class; self.class.then { $' + $" + $1 } end
#       ^^^^^ function.declaration
#                   ^^^^^ ^^^^ method
#                                ^^   ^^   ^^ variable
#                                               ^^^ keyword
    def size=(n) n&.end end
#       ^^^^^ function.declaration
#                   ^^^ method
    def /(other) 1 end
#       ^ function.declaration
#                ^ number
    def `(command) :ran end
#       ^ function.declaration
#                  ^^^^ constant
    def %(other) 1 end
#       ^ function.declaration
#                ^ number
    def Store::size=(n) end
#              ^^^^^ function.declaration
    alias % next
#         ^ ^^^^ function.declaration
    undef old if defined?(Store::MAX)
#         ^^^ function.declaration
#             ^^ ^^^^^^^^ keyword
#                                ^^^ constant
    p = jars.
#   ^ none
      begin
#     ^^^^^ method
    x!=y and 1..2 or 1.even?
#   ^ none
#    ^^       ^^ operator
#        ^^^      ^^ keyword
#            ^  ^ number
#                      ^^^^^ method
    { :a=>1, "b":c }
#     ^^ constant
#       ^^      ^ operator
#            ^^^ string
    wide ? a:b
#        ^  ^ operator
#          ^ ^ none
  end
end
=begin notes
#^^^^^^^^^^^ comment
def isn't code
#^^^^^^^^^^^^^ comment
=end
#^^^ comment
__END__
#^^^^^^ keyword
it's "data
#^^^^^^^^^ comment !invalid
