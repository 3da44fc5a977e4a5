open Stdlib
#^^^ keyword
#    ^^^^^^ namespace
open! Base
#     ^^^^ namespace
val all : int list
#             ^^^^ type.defaultLibrary
module type Store = sig val find : int -> 'a option end
#      ^^^^ keyword
#           ^^^^^ namespace
#                           ^^^^ function.declaration
#                                  ^^^ type.defaultLibrary
#                                         ^^ typeParameter
type shape = Dot | Line of float [@@deriving show]
#    ^^^^^ type.declaration
#            ^^^ enumMember
#                                ^^^^^^^^^^^ decorator
let rec area ~scale ?unit s' = List.map s'.sides `Round
#   ^^^ keyword
#       ^^^^ function.declaration
#            ^^^^^^ parameter
#                   ^^^^^ parameter
#                         ^^ identifier
#                              ^^^^^ namespace
#                                   ^^^ function
#                                          ^^^^^ property
#                                                ^^^^^^ enumMember
let%bind next x = [%expr o#draw] in let* y = 7 mod 2 |> f
#  ^^^^^ macro
#        ^^^^ function.declaration
#                 ^^^^^^ macro
#                          ^^^^ method
#                                   ^^^^ keyword
#                                        ^ none
#                                              ^^^ keyword
#                                                    ^^ operator
let n = [| 0xFFl; 1_000L; 1.; 2e-3; 0x1.8p3; 0b11 |]
#          ^^^^^ number
#                 ^^^^^^ number
#                         ^^ number
#                             ^^^^ number
#                                   ^^^^^^^ number
#                                            ^^^^ number
# 12 "lexer.mll"
# ^^^^^^^^^^^^^^ macro
