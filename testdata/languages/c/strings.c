f("a /* b */ // c", x, u8"é", L'x', '"', '\'', y);
//^^^^^^^^^^^^^^^^ string
//                  ^ none
//                     ^^^^^ string
//                            ^^^^ string
//                                  ^^^ string
//                                       ^^^^ string.escape
//                                             ^ none
f("a\"b\x7f \0331 \\", z);
//  ^^ string.escape
//     ^^^^ string.escape
//          ^^^^ string.escape
//              ^ string !.escape
//                ^^ string.escape
//                     ^ none
f("%-8.2lf %*s %%d 100% sure", "%"PRIu64);
// ^^^^^^^ placeholder
//         ^^^ placeholder
//             ^^ placeholder
//               ^^^^^^^^^^^ string !.escape
//                                ^^^^^^ !string
s = "joined \
//          ^ string.escape
line"; int after;
//^^^ string
//     ^^^ type
s = "the second backslash joins \\
n goes on"; int after;
//^^^^^^^^ string
//          ^^^ type
