f("a /* b */", "", x, '"', '\'', '\u005c'', y);
//^^^^^^^^^^^ string
//             ^^ string
//                 ^ none
//                    ^^^ string
//                         ^^^^ string.escape
//                               ^^^^^^^^^ string
//                                          ^ none
f("\t\\u0022 \uu00e9 \377 \u005c"", z);
// ^^ string.escape
//   ^^ string.escape
//     ^^^^^ string !.escape
//           ^^^^^^^ string.escape
//                   ^^^^ string.escape
//                        ^^^^^^^ string.escape
//                                  ^ none
s = """
//  ^^^ string
  one " two "" // three \""" \
//^^^^^^^^^^^^^^^^^^^^^ string
//                      ^^ string.escape
//                           ^ string.escape
  four"""; int after;
//^^^^^^^ string
//         ^^^ type
x(); // C:\\u000a still \u000a int compiled;
//                ^^^^^ comment
//                             ^^^ type
x(); // no joining \
int next;
//^ type
