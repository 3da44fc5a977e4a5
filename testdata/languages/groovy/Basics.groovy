import static java.lang.Math.PI
#      ^^^^^^ keyword
#             ^^^^ namespace
#                  ^^^^ namespace
@groovy.transform.Canonical trait Shape { int sides = 0x1F + 1_000G + 1.5e3d }
#^^^^^^^^^^^^^^^^^^^^^^^^^^ decorator
#                           ^^^^^ keyword
#                                 ^^^^^ class.declaration
#                                         ^^^ type.defaultLibrary
#                                                     ^^^^ number
#                                                            ^^^^^^ number
#                                                                     ^^^^^^ number
def trait = [class: a?.class, in: 1..5]*.each { it !in b ?: 2.abs() }
#^^ keyword
#   ^^^^^ none
#            ^^^^^ property
#                      ^^^^^ property
#                             ^^ property
#                                 ^ number
#                                  ^^ operator
#                                    ^ number
#                                        ^^^^ method
#                                               ^^ .defaultLibrary
#                                                  ^^^ keyword
#                                                        ^^ operator
#                                                           ^ number
#                                                             ^^^ method
/** Doc @param x */ c /* plain /* */ d // end
#   ^^^ comment.documentation
#       ^^^^^^ .strong
#                     ^^^^^^^^^^^^^^ comment
#                                    ^ none
#                                      ^^^^^^ comment
