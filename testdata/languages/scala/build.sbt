libraryDependencies += "org" %% "name" % "1.0"
#                   ^^ operator
#                      ^^^^^ string
#                            ^^ operator
