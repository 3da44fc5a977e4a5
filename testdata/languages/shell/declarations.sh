local first second done n=1 last
#     ^^^^^ variable.declaration
#           ^^^^^^ variable.declaration
#                  ^^^^ variable.declaration
#                       ^ variable.declaration
#                           ^^^^ variable.declaration
1=x
# <- !invalid
