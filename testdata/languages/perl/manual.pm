my $n =
=head1 NAME
#^^^^^^^^^^ comment.documentation.strong

It's a "manual.
#^^^^^^^^^^^^^^ comment.documentation
=cutting is no end
#^^^^^^^^^^^^^^^^^ comment
my $x;
#^^^^^ comment

=cut
#^^^ comment
  /a/;
# ^^^ regexp
__DATA__
#^^^^^^^ keyword
it's data
#^^^^^^^^ string !invalid
=pod
and a manual
#^^^^^^^^^^^ comment.documentation
=cut
data again
#^^^^^^^^^ string
