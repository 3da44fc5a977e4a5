$half = $n / 2 + $h{n} / 2 + f() / 2 + SIZE / 2 + time/60 + $n++ / 2;
#          ^           ^         ^          ^         ^          ^ operator
$n = shift // $r->size /2;
#          ^^          ^ operator
@a = (split(/ /), split / +/, split //, grep /=/, 1);
#           ^^^         ^^^^        ^^       ^^^ regexp
#                                                 ^ number
ok /^a\/$n$/x, 1;
#  ^^^    ^^^ regexp
#     ^^ regexp.escape
#       ^^ variable
#              ^ number
if ($n) { 1 }
/it's/ and next;
#^^^^^ regexp
#      ^^^ keyword
m{a{2}#}i || m#a# || qr (a) || m,a, || 1;
#^^^^^^^^    ^^^^    ^^^^^^    ^^^^ regexp
#                                      ^ number
s/a/it's $n/gr + tr/a-z/A-Z/ + y,a,b, + 1;
#^^^        ^^   ^^^^^^^       ^^^^ regexp
#   ^^^^^               ^^^^       ^^ string
#        ^^ variable
#                                       ^ number
s:^$dir::g + s@a@b@ + 1;
#  ^^^^ variable
#        ^     ^^ regexp
#                ^^ string
#                     ^ number
s{a} # why
#^^^ regexp
#    ^^^^^ comment
 {b{c}}ex if s<a>/b/;
#^^^^^^          ^^^ string
#      ^^    ^^^^ regexp
#         ^^ keyword
