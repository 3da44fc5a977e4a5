f('a\t\$ $b$c.d "', "e\u{1F600}'", x);
//  ^^ string.escape
//    ^^ string.escape
//       ^^^^ variable
//           ^^^^^ string
//                    ^^^^^^^^^ string.escape
//                                 ^ none
f('a ${m['}'] + {1}.length} b', x);
//   ^^ keyword
//     ^ none
//       ^^^ string
//                  ^^^^^^ property
//                        ^ keyword
//                          ^^ string
//                              ^ none
f(r'a\', r"$b", r'''c
//^^^^^ string !.escape
//         ^^ string
  ' $d\''', x);
//  ^^^^^^ string
//          ^ none
f('''a '' """ $b
//     ^^^^^^ string
//            ^^ variable
  // \''' c''', """'''""", '', x);
//^^ string
//   ^^ string.escape
//        ^ string
//                             ^ none
f('open\t and so
//        ^^^^^^ string invalid
f('${g('open\t here
//             ^^^^ invalid
  var next;
//^^^ keyword mode:main
