one = "open
#     ^^^^^ string invalid
two = 'a\tb open
# <- none
#^^ none
#         ^^^^^^ string invalid
three = f"{x} open
# <- none
#^^^^ none
#             ^^^^ string invalid
path = "C:\Users"
#         ^^ invalid
#           ^^^^^ string !invalid
four = f"{call(x
def next_function(a, (b):
#   ^^^^^^^^^^^^^ function.declaration mode:main
    return after
#          ^^^^^ none mode:main
five = """never closed
#         ^^^^^^^^^^^^ string invalid
