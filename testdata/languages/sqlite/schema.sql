# SYNTAX TEST "sqlite"
.import --csv cook's.csv jars
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro
PRAGMA user_version = 4;
#^^^^^ keyword
#                     ^ number
CREATE TABLE [cook's jars] (`a"b` BLOB DEFAULT x'00', "c'd" TEXT DEFAULT 'e\') WITHOUT ROWID;
#            ^^^^^^^^^^^^^ variable
#                           ^^^^^ variable
#                                              ^^^^^ string
#                                                     ^^^^^ variable
#                                                                        ^^^^ string
#                                                                                      ^^^^^ variable.readonly
SELECT typeof(?2), :end, @b, $c, j->>'k' FROM t WHERE a GLOB ?;
#      ^^^^^^ function.defaultLibrary
#             ^^ parameter
#                  ^^^^ parameter
#                        ^^ parameter
#                            ^^ parameter
#                                 ^^^ operator
#                                                       ^^^^ keyword
#                                                            ^ parameter
/* no /* nesting */ SELECT 1; /* open to the end
#                   ^^^^^^ keyword
#                                ^^^^^^^^^^^^^^^ comment !invalid
