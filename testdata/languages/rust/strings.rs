f("a\n {} {name:>8.2} {{x}} { y } \\", x);
//  ^^ string.escape
//     ^^ placeholder
//        ^^^^^^^^^^^ placeholder
//                    ^^^^^^^^^^^ string !.escape
//                                     ^ none
f("two
lines // here \
//^^^^^^^^^^^ string
//            ^ string.escape
", b"bytes", c"text", y);
// ^^^^^^^^ string
//           ^^^^^^^ string
//                    ^ none
f(r"C:\", a, br#"say "hi""#, b, cr"{}", bar"x");
//^^^^^^ string !.escape
//        ^ none
//           ^^^^^^^^^^^^^^ string
//                           ^ none
//                              ^^^^^^ string !.escape
//                                      ^^^ none
f(r###"one "## two "# /* three
//             ^^^ string
//                    ^^^^^^^^ string
\"###, 7);
//^^^ string
//     ^ number
