say("open, "it's here")
#             ^ invalid
b = 2
#   ^ number mode:main
require'set'
#      ^^^^^ string !invalid
