// Deprecated: use v3.
# <- comment.deprecated
#^^^^^^^^^^^^^^^^^^^^^ comment.deprecated
module example.org/shop/v2
# <- keyword
#^^^^^ keyword
#      ^^^^^^^^^^^^^^^^^^^ namespace.declaration
go 1.24rc1
# <- keyword
#^ keyword
#  ^^^^^^^ number
toolchain go1.24.2
# <- keyword
#^^^^^^^^ keyword
#         ^^^^^^^^ number
godebug panicnil=1
# <- keyword
#^^^^^^ keyword
#       ^^^^^^^^ property
#               ^ operator
#                ^ string
require (
# <- keyword
#^^^^^^ keyword
  go.example.org/tool v0.0.0-20240102030405-abcdef123456 // indirect
# ^^^^^^^^^^^^^^^^^^^ namespace
#                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ number
#                                                        ^^^^^^^^^^^ comment
  "example.org/quoted" v2.0.0+incompatible//tight
# ^^^^^^^^^^^^^^^^^^^^ string
#                      ^^^^^^^^^^^^^^^^^^^ number
#                                         ^^^^^^^ comment
  v2.example.org/a v1.0.0
# ^^^^^^^^^^^^^^^^ namespace
)
replace example.org/a => ../a/
# <- keyword
#^^^^^^ keyword
#                     ^^ operator
#                        ^^^^^ namespace
retract [v1.0.0, v1.0.5]
# <- keyword
#^^^^^^ keyword
#        ^^^^^^ number
#                ^^^^^^ number
use tool
# <- keyword
#^^ keyword
#   ^^^^ namespace
