{#if /a/.test(b)}{:else if (c) / 2 > d / 3}if{/if} { #key a}{ /key }
#    ^^^ regexp
#                       ^^ keyword
#                              ^ operator
#                                          ^^ none
#                                                  ^^^^^^ keyword
#                                                           ^^^^^^^^ !invalid !regexp
{#each { length: 3 } as { a = 1 }, i}{@const b = 2}{let c = 3}{/each}
#                    ^^ keyword
#                             ^ number
#                                    ^^^^^^^ keyword
#                                                ^ number
#                                                   ^^^ keyword
{#await a.then(b) then { c = 1 }}then{/await} {#await a then}{/await}
#^^^^^^ keyword
#         ^^^^ method
#                 ^^^^ keyword
#                            ^ number
#                               ^ keyword
#                                ^^^^ none
#                                                       ^^^^^ keyword
{#await a catch e}{/await} {#await a}{:then b}{:catch e}{/await} {a + then}
#         ^^^^^ keyword
#                                    ^^^^^^ keyword
#                                             ^^^^^^^ keyword
#                                                       ^^^^^^^^ keyword
#                                                                     ^^^^ !keyword
{#snippet row(a: string)}{@html '<b>a</b>'}{@debug a}{/snippet}{@render row('a')}
#^^^^^^^^ keyword
#         ^^^ function
#                ^^^^^^ type
#                        ^^^^^^ keyword
#                               ^^^^^^^^^^ string
#                                          ^^^^^^^ keyword
#                                                              ^^^^^^^^ keyword
#                                                                       ^^^ function
<script module>export const a = {}</script>
#              ^^^^^^ keyword language:javascript
<script type="application/ld+json">{"a": 1}</script>
#                                   ^^^ property language:json
<style lang="scss">a { // it's</style>
#                  ^ .tag language:scss
#                      ^^^^^^^ comment
#                               ^^^^^ .tag
