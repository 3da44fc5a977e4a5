echo 'a\' "b\"\n $c d$" $'e\'\x41'
#    ^^^^ string
#           ^^ string.escape
#             ^^ string !.escape
#                ^^ variable
#                   ^^^ string
#                          ^^ string.escape
#                            ^^^^ string.escape
echo "two
#    ^^^^ string
# lines" $10
# <- string
#^^^^^^^ string
#        ^^ variable
#          ^ none
echo $# ${#a[@]} ${b##*#} ${##} ${c:-a #b} # note
#    ^^ variable
#         ^ operator
#          ^ variable
#                   ^^ operator
#                     ^^ none
#                           ^ operator
#                            ^ variable
#                                    ^^^^ none
#                                          ^^^^^^ comment
echo ${a:-"}"} ${a#'}'} "${a:-it's}" end
#         ^^^ string
#                  ^^^ string
#                                    ^^^ none
echo "a $(echo ")" # note )
# <- function
#^^^ function
#         ^^^^ function
#              ^^^ string
#                  ^^^^^^^^ comment
) b" end
# ^^ string
#    ^^^ none
echo "$(case $a in b) (pwd) ;; esac) c" end
#       ^^^^ keyword
#                      ^^^ function
#                              ^^^^ keyword
#                                   ^^^ string
#                                       ^^^ none
echo "$(f() { :; }) a $((1 << (2))) b $((cd; pwd) | cat) c"
#                  ^^^ string
#                          ^^ operator
#                                  ^^^ string
#                                                   ^^^ function
#                                                       ^^^ string
echo "${ pwd; } a"
#        ^^^ function
#              ^^^ string
echo `cd \`pwd\` # note` if `a=1` if
#     ^^ function
#          ^^^ function
#                ^^^^^^ comment
#                        ^^ none
#                                 ^^ none
a=`eval "\\$b \$c \\\\$d" \$e`
#        ^^^ string.escape
#           ^ string
#             ^^^ variable
#                 ^^^^ string.escape
#                     ^^ variable
#                         ^^^ variable
echo 'open
#    ^^^^^ string invalid
