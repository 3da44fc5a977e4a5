<template>
  <p>{{ f({a:{b:85}}) + "tail" }} plain</p>
#               ^^ number
#                       ^^^^^^ string
#                              ^^ keyword
#                                 ^^^^^ none language:vue
  <p>{{{a:1}}}{{ "}}, </p> {{" }} { single }</p>
#          ^ language:typescript
#           ^^ keyword
#                ^^^^^^^^^^^^^ string
#                                   ^^^^^^ none language:vue
  <p>{{ `a${ {b: 1}.b }c` /* }} */ }} {{ a < b }} {{ />/.test(c as string) }}</p>
#                ^ number
#                      ^ string
#                         ^^^^^^^^ comment
#                                          ^ operator
#                                                    ^^^ regexp
#                                                               ^^ keyword
#                                                                          ^^ keyword
  <p title="{{ a }}">{{
#          ^^^^^^^^^ string
    a // it's a note
#     ^^^^^^^^^^^^^^ comment
  }}</p>
# ^^ keyword
  <textarea>{{ 1 }}<b></textarea><iframe><b /></iframe>
#              ^ number
#                  ^^^ none
#                                         ^ .tag

  <div v-pre :a="1"><p>{{ 1 }}<br><i /></p><p :b="2">{{ 2 }}</p></div>{{ 3 }}
#      ^^^^^ keyword
#               ^^^ string
#                      ^^^^^^^ none
#                                                ^^^ string
#                                                    ^^^^^^^ none
#                                                                        ^ number
  <b v-pre />{{ 4 }}
#               ^ number

  <p>{{ open</p> if
#             ^ .tag
#                ^^ none
  <p>{{ {{ open</p> if
#                ^ .tag
#                   ^^ none
  <p>{{ f({ open }}</p> if
#                    ^ .tag
#                       ^^ none
  <p>{{ "open }}</p> if
#       ^^^^^^ string invalid
#                 ^ .tag
#                    ^^ none
  <p>{{ `open }}</p> if
#                 ^ .tag
#                    ^^ none
</template>
