#nullable enable
// <- keyword
//        ^^^^^^ keyword
global using System.Text; // all files
// <- keyword
//                  ^^^^ namespace
//                        ^^^^^^^^^^^^ comment !.documentation
using static System.Math;
//                  ^^^^ namespace
#if DEBUG && !TRACE // note
//  ^^^^^ macro
//        ^^ operator
//                  ^^^^^^^ comment
#region Don't "close
//      ^^^^^^^^^^^^ string !invalid
  /// <summary>A <b>shop</b>, if 1 < 2.</summary>
//    ^^^^^^^^^ comment.documentation.strong
//                  ^^^^ comment.documentation !.strong
//                                 ^^^ comment !.strong
  //// no documentation
//     ^^ comment !.documentation
  [Serializable]
// ^^^^^^^^^^^^ decorator
  [assembly: Tag(1)]
// ^^^^^^^^ keyword
public sealed partial record Order(int Id) where T : notnull {
//            ^^^^^^^ keyword
//                    ^^^^^^ keyword
//                           ^^^^^ class.declaration
//                                 ^^^ type.defaultLibrary
//                                         ^^^^^ keyword
//                                                   ^^^^^^^ keyword
  public required Money Total { get; private set; } = new Money(1_000.5m, 0xFFul, .5e-3f);
//       ^^^^^^^^ keyword
//                ^^^^^ type
//                      ^^^^^ property
//                              ^^^ keyword
//                                           ^^^ keyword
//                                                        ^^^^^ type
//                                                              ^^^^^^^^ number
//                                                                        ^^^^^^ number
//                                                                                ^^^^^^ number
  async Task Run() { var @class = await items?.First<Item>()[1..2].Name; return null; }
//^^^^^ keyword
//           ^^^ method
//                   ^^^ keyword
//                       ^^^^^^ none
//                                ^^^^^ keyword
//                                             ^^^^^ method
//                                                           ^ number
//                                                            ^^ operator
//                                                                 ^^^^ property
//                                                                              ^^^^ variable.readonly
  var q = from n in all where n is not null orderby n descending select n with { A = 1 };
//        ^^^^ keyword
//                      ^^^^^ keyword
//                                 ^^^ keyword
//                                                    ^^^^^^^^^^ keyword
//                                                               ^^^^^^ keyword
//                                                                        ^^^^ keyword
  foreach (var file in files) record = group is null ? set : x.from;
//             ^^^^ none
//                            ^^^^^^ none
//                                     ^^^^^ none
//                                                     ^^^ none
//                                                             ^^^^ property
  /* a /* b */ int /** c */ d /**/ e;
//^^^^^^^^^^^^ comment
//             ^^^ type
//                 ^^^^^^^^ comment.documentation
//                          ^ none
//                                 ^ none
#if false
  It isn't code.
//      ^ !invalid
//         ^^^^ none
