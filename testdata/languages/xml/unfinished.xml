<a b="open>
#    ^^^^^^ string invalid
<c d="e"
#^ tag
#    ^^^ string !invalid
<f>R&D < 2</f>
#^ tag
#   ^^ invalid
#      ^ invalid
#           ^ tag
<!-- open
# <- comment invalid
#^^^^^^^^ comment invalid
