message("a # ( ${b} \" $ @ $c\
#       ^^^^^^ string
#              ^^^^ variable
#                   ^^ string.escape
#                      ^^^^^^ string
#                            ^ string.escape
still text" -Dx="y z")
# <- string !invalid
#^^^^^^^^^^ string !invalid
#           ^^^^ none
#               ^^^^^ string
file([=[ ${a} ]] \n "
#    ^^^^^^^^^^^^^^^^ string !.escape
]=] a[[b ${c}[[ [d])
# <- string
#^^ string
#   ^^^^ none
#            ^^ none
#               ^^^ none
#[[ two
# <- comment
#^^^^^^ comment
lines ]] run(a #[==[ ]] ]==] b)
# <- comment
#^^^^^^^ comment
#        ^^^ function
#              ^^^^^^^^^^^^^ comment
#                            ^ none
#[= a line
# <- comment
#^^^^^^^^^ comment
run(${open)
# <- function
#^^ function
#         ^ none
run("never closed
# <- function
#^^ function
#   ^^^^^^^^^^^^^ string invalid
