#' Scales x, as asked by me@example.org
# <- comment.documentation !.strong
#' @param x A vector.
#  ^^^^^^ comment.documentation.strong
#        ^^^^^^^^^^^^ comment.documentation !.strong
scale.by <- function(x, by = 2L, ...) {
# <- function.declaration
#        ^^ operator
#           ^^^^^^^^ keyword
#                       ^^ parameter
#                            ^^ number
#                                ^^^ variable.defaultLibrary
  if (is.na(x == NA_real_)) return(NULL) else x %in% by
# ^^ keyword
#     ^^^^^ function
#           ^ none
#                ^^^^^^^^ variable.readonly
#                           ^^^^^^ keyword
#                                  ^^^^ variable.readonly
#                                        ^^^^ keyword
#                                               ^^^^ operator
}
`%+%` = \(a, b) a |> stats::sd(na.rm = TRUE)
# <- function.declaration
#       ^ keyword
#                 ^^ operator
#                    ^^^^^ namespace
#                           ^^ function
#                              ^^^^^ parameter
#                                      ^^^^ variable.readonly
model$fit(data@rows, d$`a # b`, d$next) # note
#     ^^^ method
#              ^^^^ property
#                      ^^^^^^^ property
#                                 ^^^^ property
#                                       ^^^^^^ comment
c(1e-3, .5, 0x1.8p3, 2i, 1., .x5, x.1, größe, ..2)
# ^^^^ number
#       ^^ number
#           ^^^^^^^ number
#                    ^^ number
#                        ^^ number
#                            ^^^ none
#                                 ^^^ none
#                                      ^^^^^ none
#                                             ^^^ variable
x %#% y ->> z
# ^^^ operator
#       ^^^ operator
