$a = '$raw \n\'' . "\x{e9}\N{DASH}\$ $r->{k}[0] ${n}::x @list $A::b 5 @ $";
#    ^^^^^^^^ string - .escape
#            ^^     ^^^^^^^^^^^^^^^^ string.escape
#                                    ^^^^^^^^^^ ^^^^    ^^^^^ ^^^^^ variable
#                                                   ^^^             ^^^^^^ string
@b = (qw(a (b) c), q{it's}, qw /a #b/, qq<a $n>, `ls`, q=a=, 1);
#     ^^^^^^^^^^^  ^^^^^^^  ^^^^^^^^^  ^^^^^  ^  ^^^^  ^^^^ string
#                                           ^^ variable
#                                                            ^ number
print $out <<ONE, << 'TWO', 3; # both
#          ^^^^^  ^^^^^^^^ string
#                           ^ number
#                              ^^^^^^ comment
it's $n\n
#^^^^ string
#    ^^ variable
#      ^^ string.escape
  ONE
my
#^ string
ONE
$raw
#^^^ string
TWO
$rows = query(<<~"SQL");
#             ^^^^^^^^ string
    SELECT $column FROM jars
#   ^^^^^^ keyword language:sql
#          ^^^^^^^ variable
    SQL
$n = 1<<BITS | $n<<BITS | $h{n}<<BITS;
#     ^^         ^^            ^^ operator
$c = name";
#        ^ invalid
$d = 1;
#    ^ number
eval '
sub f { 1 }
#^^^^^^^^^^ string !invalid
';
$g = "typed;
h();
#^^^ invalid
sub i { "j" }
#^^ keyword
#   ^ function.declaration
#       ^^^ string
$k = 'typed;
l();
#^^^ invalid
sub m1 { 2 }
#        ^ number
$e = "never
#     ^^^^^ string
closed
#^^^^^ invalid
