<button onclick={() => { n += 96; say("} more") }} title="hint">go on</button>
#                             ^^ number
#                                     ^^^^^^^^ string
#                                                ^ keyword
#                                                        ^^^^^^ string
#                                                               ^^^^^ none language:svelte
<p>{'}'} {`}${ {a: 1}.a }`} {/* } */ a} {a.replace(/>}/g, '')} } if</p>
#   ^^^ string
#          ^ string
#                  ^ number
#                            ^^^^^^^ comment
#                                                  ^^^^^ regexp
#                                                            ^ keyword
#                                                              ^^^^ none
<p>{a < b ? c as D : e} {a // }
#     ^ operator
#             ^^ keyword
#                          ^^^^ comment
 } if</p>
#^ keyword
#  ^^ none
<Code text={`
  <b>{#if a}</b>
# ^^^^^^^^^^^^^^ string
  {/if}
# ^^^^^ string
`} />
#^ keyword
<a class="a {b ? "c" : 1} d&lt;" id='{2}"' href=/a/{3}/b e = {4} f=g/>
#        ^^^ string
#           ^ keyword
#                ^^^ string
#                      ^ number
#                        ^^ string
#                          ^^^^ string.escape
#                              ^ string
#                                     ^ number
#                                       ^ string
#                                               ^^^ string
#                                                   ^ number
#                                                     ^^ string
#                                                        ^ .attribute
#                                                             ^ number
#                                                                  ^ string
#                                                                   ^^ none
<a {b} {...c} {@attach d(1)} on:click|once xlink:href="" --gap="1" // it's a note
#   ^ language:typescript
#       ^^^ operator
#             ^^^^^^^^ keyword
#                      ^ function
#                            ^^ keyword
#                              ^^^^^^^^^^^ .attribute
#                                          ^^^^^^^^^^ .attribute
#                                                        ^^^^^ .attribute
#                                                                  ^^^^^^^^^^^^^^ comment
  /* > */ e>
# ^^^^^^^ comment
#         ^ .attribute
<textarea>{1}<b></textarea><Style>{2}</Style>
#          ^ number
#            ^^^ none
#                           ^^^^^ type
#                                  ^ number
#                                      ^^^^^ type

<p>{open</p> if
#         ^ .tag
#            ^^ none
<p>{{{ open</p> if
#            ^ .tag
#               ^^ none
<p a="{open">
</p> if
# ^ .tag
#    ^^ none
{#if open {:else} if {open {/if} if
#         ^^^^^^^ keyword
#                 ^^ none
#                          ^^^^^ keyword
#                                ^^ none
