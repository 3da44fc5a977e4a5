a: | # note
#  ^ operator
#    ^^^^^^ comment

    # text
#   ^^^^^^ string
    key: "text
#   ^^^^^^^^^^ string
    ---
#   ^^^ string
  # note
# ^^^^^^ comment
empty: >-
list:
# <- property
#^^^ property
-   b: >+
     text: 1
#    ^^^^^^^ string
    c: 1
#   ^ property
- - |
   # text
#  ^^^^^^ string
  - 2
#   ^ number
- |2-
     deep
  # text
# ^^^^^^ string
- d:
      !tag |
    # text
#   ^^^^^^ string
  e: 3
# ^ property
--- |
#   ^ operator
# text
# <- string
#^^^^^ string
---
# <- keyword
#^^ keyword
 - 4
#  ^ number
