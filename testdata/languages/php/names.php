<?php
$a->class->list(Foo::class, Foo::DEFAULT, Foo::new(), array: 1);
#   ^^^^^ property
#          ^^^^ method
#                    ^^^^^ keyword
#                                ^^^^^^^ constant
#                                              ^^^ method
#                                                     ^^^^^ parameter
$a-> /* why */ print;
#              ^^^^^ property
function print() {} const NEW = 1, FOR = 2;
#        ^^^^^ function.declaration
#                         ^^^ constant
#                                  ^^^ constant
namespace List; use A\Function\Match; namespace\run();
#         ^^^^ !keyword
#                     ^^^^^^^^^^^^^^ !keyword
#                                     ^^^^^^^^^^ namespace
enum Suit: string { case Default; case Array = 'a'; }
#^^^ keyword
#    ^^^^ class.declaration
#                        ^^^^^^^ constant
#                                      ^^^^^ constant
class Enum extends Enum implements A {} enum(from, get);
#     ^^^^ class.declaration
#                  ^^^^ type
#                       ^^^^^^^^^^ keyword
#                                       ^^^^ function
#                                            ^^^^ none
#                                                  ^^^ none
$a = new class extends B {}; new static; match ($a) { 1, default => 2 };
#        ^^^^^ keyword
#              ^^^^^^^ keyword
#                                ^^^^^^ keyword
#                                                        ^^^^^^^ keyword
