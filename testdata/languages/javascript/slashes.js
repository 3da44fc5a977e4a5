// A statement follows a condition.
if (ok(a, (b))) /it's/g.lastIndex = (a + b) / c / 2;
//              ^^^^^^^ regexp
//                      ^^^^^^^^^ property
//                                          ^ operator
//                                            ^ none
while (more()) /* why */ /"/.source;
//                       ^^^ regexp
for (let i = 0; i < f(n); i++) /'/;
//                             ^^^ regexp
for await (line of /'/.exec(s)) /"/;
//                 ^^^          ^^^ regexp
if (has({ deep: true })) /'/.test(s);
//                       ^^^ regexp
if ((a) / b / 2) x = task.if(a) / b / 2;
//      ^                       ^ operator
//        ^                       ^ none

// Braces.
function done() {}
  /'/.exec(s);
//^^^ regexp
x = {} / 2 / 3;
//     ^ operator
//       ^ number

// Increments.
x = a++ / b / c[0]-- / 2 / ++/'/.lastIndex;
//      ^            ^ operator
//        ^ none
//                     ^ number
//                           ^^^ regexp

// Keywords, and members that are named like them.
x = typeof /'/ + a.typeof / b / a?.in / c / this / 2 / 3;
//         ^^^ regexp
//                        ^           ^          ^ operator
//                          ^           ^ none
//                                                 ^ number
function* g() { yield /'/; return /=/; }
//                    ^^^         ^^^ regexp

// Other operands and operators.
x /= `a` / b / 'c' / d / 2;
//^^     ^         ^ operator
//         ^         ^ none
x = [/[/]'/, /\/[\]/]/v, a ? / / : /[*]/]; // end
//   ^^^^^^  ^^^^^^^^^^      ^^^   ^^^^^ regexp
//                                         ^^^^^^ comment

// No semicolon.
let unset
  /'/.test(s)
//^^^ regexp
