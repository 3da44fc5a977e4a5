%YAML 1.2 # note
# <- directive
#^^^^^^^^ directive
#         ^^^^^^ comment
--- !!map
# <- keyword
#^^ keyword
#   ^^^^^ type
two words: a:b c#d it's "e # note
# <- property
#^^^^^^^^ property
#          ^^^^^^^^^^^^^^^ string
#                          ^^^^^^ comment
true: true
# <- property
#^^^ property
#     ^^^^ constant
12: -1.5e3
# <- property
#^ property
#   ^^^^^^ number
version: 1.2.3
#        ^^^^^ string
day: 2001-02-03
#    ^^^^^^^^^^ number
colons:: ::1
# <- property
#^^^^^^ property
#        ^^^ string
dots: --- and ...
#     ^^^^^^^^^^^ string
"quoted key": &a 'it''s \'
# <- property
#^^^^^^^^^^^ property
#             ^^ macro.declaration
#                   ^^ string.escape
#                       ^^ string !.escape
<<: *a
# <- property
#^ property
#   ^^ macro
plain: goes on
  "with a quote,
# ^^^^^^^^^^^^^^ string

  - a dash and
# ^^^^^^^^^^^^ string
  12 # note
# ^^ string
#    ^^^^^^ comment
below:
  starts here
  [and goes on
# ^^^^^^^^^^^^ string
double: "a\t\" \
# <- property
#^^^^^ property
#         ^^ string.escape
#           ^^ string.escape

  # b: c" # note
# ^^^^^^^ string
#         ^^^^^^ comment
single: 'a
  - b'
# ^^^^ string
? - 1
#   ^ number
: - key: 2
#   ^^^ property
#        ^ number
...
top
level
--- "text"
# <- keyword
#^^ keyword
#   ^^^^^^ string
