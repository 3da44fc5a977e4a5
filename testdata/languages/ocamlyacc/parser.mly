%token <int> INT /* it's "odd */
#^^^^^ keyword
#                ^^^^^^^^^^^^^^^ comment
%%
#^ keyword
// a line
#^^^^^^^^ comment
sum: sum PLUS INT { Add ($1, $startpos) (* code *) }
#                        ^^ parameter
#                            ^^^^^^^^^ parameter
#                                       ^^^^^^^^^^ comment
