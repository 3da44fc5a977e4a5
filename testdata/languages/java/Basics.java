package org.example;
//^^^^^ keyword
//      ^^^ namespace
//          ^^^^^^^ namespace
import static java.util.UUID.*;
//     ^^^^^^ keyword
//            ^^^^ namespace
//                 ^^^^ namespace
//                      ^^^^ type
/** Shapes, {@link Shape} by me@example.org. */
//  ^^^^^^ comment.documentation
//           ^^^^^ doc-tag
//                           ^^^^^^^^^^^^^^ doc
@SuppressWarnings("all") @java.lang.Deprecated
//^^^^^^^^^^^^^^^ decorator
//                             ^^^^ decorator
//                                  ^^^^^^^^^^ decorator
public sealed interface Shape permits Dot {}
//     ^^^^^^ keyword
//                      ^^^^^ class.declaration
//                            ^^^^^^^ keyword
non-sealed class Dot implements Shape { int x = non-sealedness; }
//^^^^^^^^ keyword
//                              ^^^^^ type
//                                      ^^^ type.defaultLibrary
//                                              ^^^ none
@interface Marker {}
//^^^^^^^^ keyword
//         ^^^^^^ class.declaration
record Point(int x) {
//^^^^ keyword
//     ^^^^^ class.declaration
  URL url = DEFAULT_URL; Object c = Point.class, d = null;
//^^^ type
//          ^^^^^^^^^^^ variable.readonly
//                                        ^^^^^ keyword
//                                               ^ none
//                                                   ^^^^ variable.readonly
  void run(Object record) {
//     ^^^ method
//                ^^^^^^ none
    var to = new URI(this.name, String::valueOf);
//  ^^^ keyword
//      ^^ none
//               ^^^ type
//                        ^^^^ property
//                                      ^^^^^^^ method
    if (record instanceof Point) Thread.yield();
//      ^^^^^^ none
//                                      ^^^^^ method
    int n = switch (record) { case Point p when p.ok() -> { yield -1; } };
//                                         ^^^^ keyword
//                                                     ^^ operator
//                                                          ^^^^^ keyword
  }
  double[] n = { 1__000L, 0x1.8p-3f, 0b1_0, 1.e3, .5d, 017 };
//               ^^^^^^^ number
//                        ^^^^^^^^^ number
//                                   ^^^^^ number
//                                          ^^^^ number
//                                                ^^^ number
//                                                     ^^^ number
  int größe, $a, \u0061b; /**/ int e;
//    ^^^^^ identifier
//           ^^ identifier
//               ^^^^^^^ identifier
//                        ^^^^ comment !.documentation
//                             ^^^ type
}
