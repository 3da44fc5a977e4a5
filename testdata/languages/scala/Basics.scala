package shop.cart
#^^^^^^ keyword
#       ^^^^ namespace
#            ^^^^ namespace
@main final case class Cart[A](items: List[A]) extends Base {
#^^^^ decorator
#           ^^^^ keyword
#                      ^^^^ class.declaration
#                                     ^^^^ type.defaultLibrary
#                                                      ^^^^ type
  def +:(a: A) = items.map(f).size :: unary_! :: `type` :: MAX_SIZE
#     ^^ function.declaration
#                      ^^^ method
#                             ^^^^ property
#                                  ^^ operator
#                                     ^^^^^^^ identifier
#                                                ^^^^^^ identifier
#                                                          ^^^^^^^^ .readonly
  val n = 1.max(0xFFL) + 1_000 + .5e3f +/* sum */ 2 // end
#         ^ number
#           ^^^ method
#               ^^^^^ number
#                        ^^^^^ number
#                                ^^^^^ number
#                                      ^ operator
#                                       ^^^^^^^^^ comment
#                                                   ^^^^^^ comment
  x match { case all@Some(_) => null }
#                   ^ operator
#                    ^^^^ enumMember
#                               ^^^^ .readonly
  /* one /* two */ one **/ a /** Doc a@b.c @param x */ b /**/ c
#               ^^^^^^^^^^ comment
#                          ^ none
#                                    ^^^^^ comment.documentation !.strong
#                                          ^^^^^^ .strong
#                                                      ^ none
#                                                             ^ none
}
/* open
#  ^^^^ comment invalid
