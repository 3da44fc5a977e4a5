auto a = R"(C:\ "quoted" /* text */ \)"; int b;
//       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ string !.escape
//                                       ^^^ type
auto c = u8R"end(one )" two )en" three )end four
//                      ^^^ string
//                               ^^^^^ string
//                                          ^^^^ string
#include // five
//^^^^^^^^^^^^^^ string
)end"; int d;
//     ^^^ type
auto e = LR"*+(x)*+"_json, f = R""(y)"", g;
//       ^^^^^^^^^^^^^^^^ string
//                         ^ none
//                             ^^^^^^^^ string
//                                       ^ none
auto h = FOOR"(", i;
//       ^^^^ !string
//                ^ none
#define TEXT R"(a
b)" c
//^ string
//  ^ mode:directive
auto j = R"x(never closed)"
//           ^^^^^^^^^^^^^^ string invalid
