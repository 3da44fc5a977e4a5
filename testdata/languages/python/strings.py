"""A module's "doc"\tstring."""
# <- string.documentation
#^^^^^^^^^^^^^^^^^^  ^^^^^^^^^^ string.documentation
#                  ^^ string.escape
text = 'a#b' "it's" u'\N{EM DASH}\u00e9\x41\101\q'  # note
#      ^^^^^ ^^^^^^ ^^                         ^^^ string !.escape !invalid
#                     ^^^^^^^^^^^^^^^^^^^^^^^^^ string.escape
#                                                   ^^^^^^ comment
data = b'\x00\u00e9"' + Rb'\'\n' + r"\\" + after
#        ^^^^ string.escape
#            ^^^^^^^^   ^^^^^^^^   ^^^^^ string !.escape
#                                          ^^^^^ none
joined = 'one \
#             ^ string.escape
two' + after
# <- string
#^^^ string
#      ^^^^^ none
long = '''it's ''two'' """ \''' # text
#      ^^^^^^^^^^^^^^^^^^^      ^^^^^^ string !.documentation
def still_text(): ''' + after
# <- string
#^^^^^^^^^^^^^^^^^^^^ string
#                       ^^^^^ none
raw = r"""a\""" "" b""" + B"""x
#     ^^^^^^^^^^^^^^^^^   ^^^^^ string
  y""" + after
# ^^^^ string
#        ^^^^^ none
call(
    """an argument""",
#   ^^^^^^^^^^^^^^^^^ string !.documentation
)
def documented():
    r"""Matches \d."""
#   ^^^^^^^^^^^^^^^^^^ string.documentation !.escape
