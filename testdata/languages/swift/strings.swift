f("a\t\u{1F600} \(b(")") + 1) c", x)
//  ^^ string.escape
//    ^^^^^^^^^ string.escape
//              ^^ keyword
//                ^ function
//                  ^^^ string
//                         ^ number
//                          ^ keyword
//                            ^^ string
//                                ^ none
f("""
  a "b" "" \(c) \""" // d \
//  ^^^^^^ string
//           ^ none
//              ^^ string.escape
//                   ^^^^ string
//                        ^ string.escape
  """, x)
//     ^ none
f(#"a\n "b" \(c) \#(d) \#t"#, ##"e"#"##, #"""#, x)
//  ^^^^^^^^^^^^ string !.escape
//                  ^ none
//                     ^^^ string.escape
//                               ^^^^^^ string
//                                       ^^^^^ string
//                                              ^ none
f(#"""
  """ \(a)
//^^^^^^^^ string
  """#, x)
//      ^ none
f(/a"\/b+/, #/c/d/#, a/b/c, d!/e/g, h / i / j, reduce(1, /), /Action.tap) // z
//^^^^^^^^ regexp
//          ^^^^^^^ regexp
//                     ^ none
//                             ^ none
//                                      ^ none
//                                        ^ operator
//                                                       ^ operator
//                                                            ^^^^^^ type
//                                                                        ^^^^ comment
Regex { "a"
  /\d"/
//^^^^^ regexp
  #/
    "a" /b
//  ^^^^^^ regexp
  /# }
//   ^ none
func /(a: A, b: A) -> A { a.n/b.n }
//   ^ operator
//        ^ type
f("open\t and so
//        ^^^^^^ string invalid
f("\(g("open\t here
//             ^^^^ invalid
  let next
//^^^ keyword mode:main
