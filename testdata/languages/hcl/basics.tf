resource "disk" "main" { # note
# <- keyword
#^^^^^^^ keyword
#        ^^^^^^ string
#               ^^^^^^ string
#                        ^^^^^^ comment
  size-gb   = 1.5e3 // note
# ^^^^^^^ property
#           ^ operator
#             ^^^^^ number
#                   ^^^^^^^ comment
  if = true /* note */
# ^^ property
#      ^^^^ constant.defaultLibrary
#           ^^^^^^^^^^ comment
  lifecycle {
# ^^^^^^^^^ keyword
  }
  größe = var.for[0].id == other ? null : a-b
# ^^^^^ property
#         ^^^ variable.defaultLibrary
#             ^^^ property
#                 ^ number
#                    ^^ property
#                       ^^ operator
#                          ^^^^^ none
#                                  ^^^^ constant
#                                         ^^^ none
  some = [for k, v in { a = 1 } : v if "a" != k]
#                ^ none
#                                 ^ none
  all = { for k, v in things : k => upper(v)... if "a" != k }
#         ^^^ keyword
#             ^ none
#                  ^^ keyword
#                     ^^^^^^ none
#                              ^ none
#                                ^^ operator
#                                   ^^^^^ function
#                                           ^^^ operator
#                                               ^^ keyword
#                                                  ^^^ string
  arn = provider::cloud::parse(x)
#       ^^^^^^^^ namespace
#                 ^^^^^ namespace
#                        ^^^^^ function
#                              ^ none
  type = list(object({ string = optional(string) }))
#        ^^^^ type
#             ^^^^^^ type
#                      ^^^^^^ property
#                               ^^^^^^^^ type
#                                        ^^^^^^ type.defaultLibrary
}
variable bare {}
# <- keyword
#^^^^^^^ keyword
#        ^^^^ string
