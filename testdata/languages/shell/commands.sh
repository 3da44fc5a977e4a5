#!/bin/sh
# ^^^^^^^ comment
if ! grep -q if file; then echo then 12; fi
# <- keyword
#^ keyword
#  ^ operator
#    ^^^^ function
#         ^^ parameter
#            ^^ none
#                     ^^^^ keyword
#                          ^^^^ function.defaultLibrary
#                               ^^^^ none
#                                    ^^ number
#                                        ^^ keyword
done-list; if"x"; fi=1
# <- function
#^^^^^^^^ function
#          ^^ !keyword
#                 ^^ variable
ls a#b $x#c "a"#d $(a)#e \#f;# note
#   ^^ none
#        ^^ none
#              ^^ none
#                     ^^ none
#                        ^^ string.escape
#                            ^^^^^^ comment
ls --color=auto \
#  ^^^^^^^ parameter
#         ^^^^^ none
  done
# ^^^^ none
for in in in do; do break; done
# <- keyword
#^^ keyword
#   ^^ variable
#      ^^ keyword
#         ^^^^^ none
#                ^^ keyword
#                   ^^^^^ keyword
for x do :; done
#   ^ variable
#     ^^ keyword
LANG=C n+=1 a[i+1]=#x sort done
# <- variable
#^^^ variable
#    ^ none
#       ^^ operator
#         ^ number
#             ^ variable
#                  ^^ none
#                     ^^^^ function
#                          ^^^^ none
local -r a=1 done
# <- keyword
#^^^^ keyword
#     ^^ parameter
#        ^ variable.declaration
#            ^^^^ variable.declaration
list=(if "a" # note
#     ^^ none
#        ^^^ string
#            ^^^^^^ comment
  while)
# ^^^^^ none
eval list=(if)
#          ^^ none
build-all() { return; }; function g { if :; then :; fi; }
# <- function.declaration
#^^^^^^^^ function.declaration
#             ^^^^^^ keyword
#                        ^^^^^^^^ keyword
#                                 ^ function.declaration
#                                     ^^ keyword
diff <(sort a) done 2>&1 <<<word
#      ^^^^ function
#              ^^^^ none
#                   ^^^ operator
#                        ^^^ operator
#                           ^^^^ none
case in in
# <- keyword
#^^^ keyword
#    ^^ none
#       ^^ keyword
  if|esac) true ;;
# ^^ none
#    ^^^^ none
#          ^^^^ function
  # note
# ^^^^^^ comment
  @(a|b)|done) pwd ;&
#        ^^^^ none
#              ^^^ function
esac
# <- keyword
#^^^ keyword
[[ -f $a && $b =~ ^(x|y #z)$ ||
# <- keyword
#^ keyword
#  ^^ operator
#                 ^^^^^^^^^^ regexp
#                            ^^ operator
   if == 1 ]] && pwd
#  ^^ none
#     ^^ operator
#          ^^ keyword
#                ^^^ function
(( n << 2, m = 16#ff ))
#  ^ variable
#    ^^ operator
#              ^^^^^ number
for ((i = 0; i < 2; i++)) do pwd; done
#                         ^^ keyword
#                            ^^^ function
