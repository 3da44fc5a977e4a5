a = b --> c |-- d --- gone
#     ^^^ operator
#           ^^^ operator
#                 ^^^^^^^^ comment
-- | Documented,
#^^^^^^^^^^^^^^^ comment.documentation
-- and more.
#^^^^^^^^^^^ comment.documentation

-- Plain.
#^^^^^^^^ comment !.documentation
b = {- one {- two -} "one --} c
#                    ^^^^^^^^ comment
#                             ^ !comment
{-| long -} d
#   ^^^^^^^ comment.documentation
#           ^ !comment
{- open
#  ^^^^ comment invalid
