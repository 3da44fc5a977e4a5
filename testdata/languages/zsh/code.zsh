for key value in ${(kv)table}; do print $key; done
# <- keyword
#   ^^^ variable
#       ^^^^^ variable
#             ^^ keyword
#                ^^ variable
#                  ^^^^ operator
#                      ^^^^^ variable
#                              ^^ keyword
#                                 ^^^^^ function.defaultLibrary
for f (**/*.c(#qN.)) wc $f # note
#   ^ variable
#            ^^^^^^ none
#                    ^^ function
#                          ^^^^^^ comment
foreach x (a b) print $x; end
# <- keyword
#                         ^^^ keyword
repeat 3 { beep } always { tidy }
# <- keyword
#          ^^^^ function
#                 ^^^^^^ keyword
#                          ^^^^ function
if [[ $a == (#i)(yes|y) && $b = <1-9> ]] { print ok } else { print no }
#           ^^^^^^^^^^^ none
#                               ^^^^^ none
#                                          ^^^^^ function
#                                                     ^^^^ keyword
#                                                            ^^^^^ function
[[ -n $cache(#qNmh-20) ]]
#           ^^^^^^^^^^ none
#                      ^^ keyword
rm old/*.log(#qN.mh+2) (a|b).c $dir(/) "$(ls x(#q@))" # note
#           ^^^^^^^^^^ none
#                      ^^^^^ none
#                                  ^^^ none
#                                             ^^^^^ none
#                                                     ^^^^^^ comment
() { integer n=1; 1=$#argv }
#    ^^^^^^^ keyword
#            ^ variable.declaration
#                 ^ variable
#                   ^^^^^^ variable
print ${(s:):)list} ${${name:t}#a} $+commands[git] $~glob ${=words} # note
#       ^^^^^^ operator
#             ^^^^ variable
#                       ^^^^ variable
#                                  ^^^^^^^^^^ variable
#                                                  ^^^^^^ variable
#                                                           ^ operator
#                                                            ^^^^^ variable
#                                                                   ^^^^^^ comment
print "$list[(r)*(#e)] left" ${(f)"$(ls)"} $(( 1.5 * sqrt(2) ))
#            ^^^ operator
#               ^^^^^ none
#                     ^^^^^^ string
#                                    ^^ function
#                                              ^^^ number
#                                                    ^^^^ function
diff =(sort a) b >! out &|
#    ^^ operator
#      ^^^^ function
#                ^^ operator
#                       ^^ operator
case $1 {
  (#i)stop) halt ;|
# ^^^^^^^^ none
#           ^^^^ function
#                ^^ none
  (a|b)c*) one ;;
#      ^^ none
#          ^^^ function
  (d) two ;;
#     ^^^ function
}
print end
# <- function
