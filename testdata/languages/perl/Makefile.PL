WriteMakefile(NAME => 'Shelf');
#^^^^^^^^^^^^ function language:perl
#             ^^^^ property
#                     ^^^^^^^ string
