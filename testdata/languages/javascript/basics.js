#!/usr/bin/env node
//^^^^^^^^^^^^^^^^^ comment
import fs, * as path from "node:path" with { type: "json" };
//^^^^       ^^      ^^^^             ^^^^ keyword
//                        ^^^^^^^^^^^ string
//                                           ^^^^ property
/** Adds. @param a, by me@example.org */ /**/ plain;
//^^^^^^^^ comment.documentation
//        ^^^^^^ comment.strong
//                       ^^^^^^^^ comment !.strong
//                                    ^^ comment
//                                       ^^^^ comment !.documentation
//                                            ^^^^^ none
export async function* walk(root) { yield* visit(root.left?.next()); }
//     ^^^^^                        ^^^^^ keyword
//                     ^^^^ function.declaration
//                          ^^^^ none
//                                         ^^^^^ function
//                                                    ^^^^ property
//                                                          ^^^^ method
@sealed class Shape extends Base {
//^^^^^ decorator
//            ^^^^^ class.declaration
//                  ^^^^^^^ keyword
//                          ^^^^ type
  static #count = MAX_SIZE;
//^^^^^^ keyword
//       ^^^^^^ property
//                ^^^^^^^^ variable.readonly
  get size() { return this.#size ?? null; }
//^^^                 ^^^^ keyword
//    ^^^^ method
//                         ^^^^^ property
//                                  ^^^^ variable.readonly.defaultLibrary
  static enum = new Map(console);
//       ^^^^ property
//                  ^^^ class.defaultLibrary
//                      ^^^^^^^ variable.defaultLibrary
}
const twice = (n) => n * 2, sum = (n) * 2, api = { run: () => 1, size: n, m };
//    ^^^^^ function
//                          ^^^ none
//                                                 ^^^ method
//                                                               ^^^^ property
let n = [0x1F_FFn, 0b10, 0o17, 1_000.5e-3, .5, 1..toFixed(), a?.5:1];
//       ^^^^^^^^  ^^^^  ^^^^  ^^^^^^^^^^  ^^  ^^              ^^ number
//                                                ^^^^^^^ method
//                                                            ^ operator
let s = 'it\'s\u{1F600}\x41\0' + "} `" + "two \
//      ^^^  ^               ^ string
//         ^^ ^^^^^^^^^^^^^^^ string.escape
//                               ^^^^^ string !invalid
  lines" + größe + \u0061b;
//^^^^^^ string
//         ^^^^^ none !invalid
//                 ^^^^^^^ identifier !invalid
x = 1; <!-- it's old
//     ^^^^^^^^^^^^^ comment
  --> so is this
//^^^^^^^^^^^^^^ comment
while (x --> 0);
//       ^^^ operator

// Keywords that are names.
React.Component, Number.EPSILON, promise.catch(e).default = { class: 1, if: 2, default: 3 };
//    ^^^^^^^^^ type
//                      ^^^^^^^ variable.readonly
//                                       ^^^^^ method
//                                                ^^^^^^^     ^^^^^     ^^     ^^^^^^^ property
switch (x) { default: }
//           ^^^^^^^ keyword
for (const set of sets) get(of, from, async, as < b);
//         ^^^              ^^  ^^^^  ^^^^^  ^^   ^ none
//             ^^ keyword
//                      ^^^ function
