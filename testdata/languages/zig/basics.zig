//! A shop.
//    ^^^^ comment.documentation
//// A banner.
//     ^^^^^^ comment !.documentation
const std = @import("std"); // /* no block
// <- keyword
//          ^^^^^^^ function.defaultLibrary
//                             ^^^^^ comment
pub fn sell(comptime T: type, @"a b": u24) !?Cart {
//     ^^^^ function.declaration
//          ^^^^^^^^ keyword
//                      ^^^^ type.defaultLibrary
//                            ^^^^^^ none
//                                    ^^^ type.defaultLibrary
//                                           ^^^^ type
    const n = found: { break :found p.*.type +% 0xe+1 + 0x1.8p-3 + 1_0.5e+3; };
//            ^^^^^ label
//                            ^^^^^ label
//                                   ^^ operator
//                                      ^^^^ property
//                                           ^^ operator
//                                              ^^^ number
//                                                 ^ operator
//                                                      ^^^^^^^^ number
//                                                                 ^^^^^^^^ number
    for (0..9) |async| list.add(undefined, MAX_SIZE, '\x1b', '"', 'é');
//       ^ number
//        ^^ operator
//              ^^^^^ none
//                          ^^^ method
//                              ^^^^^^^^^ variable.readonly
//                                         ^^^^^^^^ variable.readonly
//                                                   ^^^^^^ string.escape
//                                                           ^^^ string
//                                                                ^^^ string
    print("{s} {d:>4} {{ {not one}\u{e9}\n", x);
//         ^^^ string.escape
//             ^^^^^^ string.escape
//                    ^^^^^^^^^^^^ string !.escape
//                                ^^^^^^ string.escape
//                                           ^ none
    const text =
        \\ "a" \n // b
//      ^^^^^^^^^^^^^^ string !.escape
    ;
    f("open\t and so
//            ^^^^^^ string invalid
    return;
//  ^^^^^^ keyword
