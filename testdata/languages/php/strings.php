<?php
echo 'it\'s \n $a \\', b"\x41\u{e9}\101\$a\q\"", (string) "a", `ls $dir`;
#       ^^ string.escape
#           ^^^^^ string !.escape
#                 ^^ string.escape
#                      ^^ string
#                        ^^^^^^^^^^^^^^^^ string.escape
#                                         ^^ string !.escape
#                                                         ^^^ string !invalid
#                                                                  ^^^^ variable
echo "$a[0] $a[-1] $a[key] $a[$i] $a->b->c $a?->d $a-e $ { \{$f}";
#     ^^ variable
#        ^ number
#               ^ number
#                     ^^^ property
#                             ^^ variable
#                                     ^ property
#                                      ^^^ string
#                                               ^ property
#                                                   ^^^^^^^^^ string !invalid
#                                                            ^^ variable
#                                                              ^ string
echo "{$a["k{$b}"]->c(match (1) { 1 => '}' })} text ${name} end", 7;
#         ^^ string
#                     ^^^^^ keyword
#                                      ^^^ string
#                                              ^^^^ string
#                                                     ^^^^ variable
#                                                                 ^ number
echo f(<<<EOT
#      ^^^^^^ string
    EOTS "a" \t {$b['c']} ?> $d
#   ^^^^^^^^ string
#            ^^ string.escape
#                ^^ variable
#                         ^^ string
#                            ^^ variable
    EOT, 1, <<<'EOT'
#   ^^^ marker
#        ^ number
  $a \t {$b}
# ^^^^^^^^^^ string !.escape
EOT);
$q = <<<"SQL"
  SELECT 'a $b c' FROM t
# ^^^^^^ keyword language:sql
#           ^^ variable language:php
#              ^^ string
#                 ^^^^ keyword
  SQL;
# ^^^ marker
$h = <<<HTML
  <a href=$url class="{$a}b">
#              ^^^^^ .attribute
#                         ^^ string
  HTML;
echo "a {$b c", 1;
#               ^ number
echo "a {$", 3, "{$b->", 4, "{$c; d", 5;
#            ^ number
#                        ^ number
#                               ^^^ string
#                                     ^ number
echo 'it's', 2;
#         ^ invalid
#            ^ number
echo "a\tb open
#          ^^^^ string invalid
