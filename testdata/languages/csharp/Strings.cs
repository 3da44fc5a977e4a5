f("a\tb\u00e9", '\'', '"', "c"u8, x);
//  ^^ string.escape
//     ^^^^^^ string.escape
//              ^^^^ string.escape
//                    ^^^ string
//                         ^^^^^ string
//                                ^ none
f(@"C:\dir\", @"say ""hi"" // still
//^^^^^^^^^^ string !.escape
//                         ^^^^^^^^ string
  text", x);
//^^^^^ string
//       ^ none
f($"a {{b}} {c,5:N2} {(d ? "}" : e)} {new[] { 1 }[0]} {global::F.G}\n", x);
//    ^^ string.escape
//      ^ string
//          ^ keyword
//           ^ none
//             ^ number
//              ^^^ string.escape
//                         ^^^ string
//                               ^ none
//                                                ^ number
//                                                  ^ keyword
//                                                             ^ property
//                                                                 ^^ string.escape
//                                                                      ^ none
f($@"a\{b} "" {$"{c}"}
//   ^^ string
//      ^ none
//         ^^ string.escape
//                ^ none
  d", x);
//^^ string
//    ^ none
f("""a "b" \n""", """"
//     ^^^^^^ string !.escape
  """ {c}
//^^^^^^^ string
  """", x);
//      ^ none
f($$"""
  {"a": {{{b}}}, "c": {d}}
//^^^^^^^ string
//       ^^ keyword
//         ^ none
//               ^^^^^^^^^ string
  """, $"""{y} "z" """, x);
//          ^ none
//             ^^^ string
//                      ^ none
f("open\t and so
//        ^^^^^^ string invalid
f($"{a + "open\t here
//               ^^^^ invalid
  int next;
//^^^ type mode:main
