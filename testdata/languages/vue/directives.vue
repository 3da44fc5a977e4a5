<template>
  <a :n="74 + k" :s='"double"' :u=1 v-on:keyup.enter = "go()" .prop="2" :last=3>if</a>
#        ^^ number
#                    ^^^^^^^^ string
#                                 ^ number
#                                   ^^^^^^^^^^^^^^^^ keyword
#                                                       ^^ function
#                                                             ^^^^^ .attribute
#                                                                    ^ number
#                                                                             ^ number
#                                                                               ^^ none
  <a :short plain="1" :empty="" data-v-a="2" v-bind="{ id: 1 }" :[name]="3" />
#    ^^^^^^ .attribute
#           ^^^^^ .attribute
#                 ^^^ string
#                               ^^^^^^^^ .attribute
#                                        ^^^ string
#                                                      ^^ property
#                                                               ^^^^^^^ .attribute
#                                                                        ^ number
  <Row #default="{ row }: Slot" #[`cell/${key}`]="4" @done="n++; if (n > 1) stop()" />
#      ^^^^^^^^ .attribute
#                         ^^^^ type
#                               ^^^^^^^^^^^^^^^^ .attribute
#                                                 ^ number
#                                                                ^^ keyword
#                                                                      ^ operator
  <a :style="{
    top: `${y}px`, // it's a note
#             ^^ string
#                  ^^^^^^^^^^^^^^ comment
  }" :open="f(`a" id="b" />
#                 ^^ .attribute
#                    ^^^ string
</template>
