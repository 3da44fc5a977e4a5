# What is still being typed ends where the indentation says that its value has to.
a:
  b: [{c
  d: e, f
# ^ property
#    ^^^^ string
  g: "open
  h: 1
# ^ property
#    ^ number
  i: 'open
  j: [
  - k, l
#   ^^^^ string
  - m: plain
      n: 2
#     ^ property
  - "bad \q"
#        ^ invalid
  - 3
#   ^ number
