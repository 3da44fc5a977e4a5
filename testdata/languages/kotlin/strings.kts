f("a\t\$b $c.d $ 5$", '\u00e9', '"', x)
//  ^^ string.escape
//    ^^ string.escape
//      ^ string
//        ^^ variable
//          ^^^^^^^^ string
//                    ^^^^^^^^ string.escape
//                              ^^^ string
//                                   ^ none
f("a ${b.map { "}${c}" }} d", x)
//   ^^ keyword
//       ^^^ method
//             ^^ string
//                 ^ none
//                        ^^ string
//                            ^ none
f("${list.joinToString {
  y
//^ none
}} z", x)
// ^^ string
//     ^ none
f("""a\n "b" $c ${'$'}
//   ^^^^^^^ string !.escape
//           ^^ variable
//                ^^^ string
  // "d"""", x)
//^^^^^^^^^ string
//           ^ none
f($$"$a ${b} $$c $$${d}", $$"""$e $${g}""", x)
//   ^^^^^^^ string
//           ^^^ variable
//               ^ string
//                ^^^ keyword
//                   ^ none
//                             ^^ string
//                                   ^ none
//                                          ^ none
f("open\t and so
//        ^^^^^^ string invalid
f("${a + "open\t here
//               ^^^^ invalid
  val next
//^^^ keyword mode:main
