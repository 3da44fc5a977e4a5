# A shelf of jars.
#^^^^^^^^^^^^^^^^^ comment
package Pantry::Shelf v1.2.3;
#^^^^^^ keyword
#       ^^^^^^^^^^^^^ namespace
#                     ^^^^^^ number
use strict;
#^^ keyword
#   ^^^^^^ namespace
my ($n, @list, %seen) = (1_000, 0x1f, .5, 2e-3, 1..2);
#^ keyword
#   ^^  ^^^^^  ^^^^^ variable
#                        ^^^^^  ^^^^  ^^  ^^^^  ^  ^ number
#                                                ^^ operator
sub fill ($;$) { return $#list + $#{$r} + $$r[0] + $Other::n }
#^^              ^^^^^^ keyword
#   ^^^^ function.declaration
#         ^^^ none
#                       ^^^^^^   ^^       ^^^      ^^^^^^^^^ variable
sub y { $_ . $" . $' . $/ . ${^TAINT} . $main'old . 1 }
#   ^ function.declaration
#       ^^ variable.defaultLibrary
#            ^^   ^^   ^^   ^^^^^^^^^   ^^^^^^^^^ variable
#                                                   ^ number
$seen{s} = { y => 1, q=>2, if => $r->{m} };
#     ^      ^       ^     ^^         ^ property
#                       ^ number
$r->s(1)->print->@*;
#   ^     ^^^^^ method
#     ^ number
#                ^^ variable
print STDERR "-" x 3, "="x3 unless $n eq LIMIT;
#^^^^ function.defaultLibrary
#     ^^^^^^                             ^^^^^ constant
#                ^       ^  ^^^^^^    ^^ keyword
#                         ^ number
&fill(keys %$r, $n % 2, $n *fill(1), \*OUT, Shelf::Jar->new);
#^^^^ ^^^^                  ^^^^ function
#          ^^^                        ^^^^ variable
#                  ^       ^ operator
#                                           ^^^^^^^^^^ type
if (-s $file && -d _) { local *" = 1 }
#   ^^          ^^ operator
#                  ^          ^^ variable
#                                  ^ number
while (<$in>) { push @list, <*.txt>, <STDIN> if $n < 3 && $n > 1 }
#      ^^^^^                ^^^^^^^  ^^^^^^^ string
#                                                  ^         ^ operator
try { 1 } catch ($e) { try }
#^^       ^^^^^ keyword
#                      ^^^ none
format REPORT =
#^^^^^ keyword
#      ^^^^^^ function.declaration
@<<<< it's @#.##
#^^^^^^^^^^^^^^^ string
$n, $n
.
exit;
#^^^ function
