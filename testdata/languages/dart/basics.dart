import 'dart:io' as io show File;
// <- keyword
//     ^^^^^^^^^ string
//               ^^ keyword
//                     ^^^^ keyword
  /// Sells.
//    ^^^^^ comment.documentation
/* a /* b */ c */ sealed class Shop extends _Base with Mix {
//           ^ comment
//                ^^^^^^ keyword
//                             ^^^^ class.declaration
//                                          ^^^^^ type
//                                                ^^^^ keyword
  @override late final int a$b = 1_000 + 0xFF + .5e3 ~/ 2;
//^^^^^^^^^ decorator
//          ^^^^ keyword
//                     ^^^ type.defaultLibrary
//                         ^^^ none
//                               ^^^^^ number
//                                       ^^^^ number
//                                              ^^^^ number
//                                                   ^^ operator
  bool operator ==(Object o) => true;
//     ^^^^^^^^ keyword
//                              ^^^^ variable.readonly
  Stream get all async* { for (var part in parts) yield* get(set)?..add(key: 1.abs())..size; }
//       ^^^ keyword
//               ^^^^^^ keyword
//                                 ^^^^ none
//                                                ^^^^^^ keyword
//                                                       ^^^ function
//                                                           ^^^ none
//                                                                  ^^^ method
//                                                                      ^^^ parameter
//                                                                           ^ number
//                                                                             ^^^ method
//                                                                                     ^^^^ property
  try {} on Error catch (e) { on = library; }
//       ^^ keyword
//                            ^^ none
//                                 ^^^^^^^ none
extension type Id(int type) {}
//        ^^^^ keyword
//                    ^^^^ none
  extension<T> on List<T> {}
//^^^^^^^^^ keyword
//             ^^ keyword
