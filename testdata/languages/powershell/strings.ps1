'it''s $a # b' + "say ""$name""." + $b
# <- string
#                ^^^^^^^ string
#                       ^^^^^ variable
#                            ^^^^ string
#                                   ^^ variable
"a`"`u{e9} $env:HOME.x: $ $(Get-Item (a) ")") b" # note
# ^^ string.escape
#   ^^^^^^ string.escape
#          ^^^^^^^^^ variable
#                   ^^^^^^ string
#                         ^^ operator
#                           ^^^^^^^^ function
#                                        ^^^ string
#                                           ^ operator
#                                            ^^^ string
#                                                ^^^^^^ comment
“curly” –eq ‘too’
# <- string
#       ^^^ operator
#           ^^^^^ string
$raw = @'
  '@ $a "
# <- string
'@ + 1
# <- string
#    ^ number
$text = @"
" "@ # $a $($b.Count)
# <- string
#      ^^ variable
#              ^^^^^ property
"@ + 1
# <- string
#    ^ number
"never closed
# <- string invalid
