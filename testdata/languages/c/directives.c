#include <sys//types.h> // why
//^^^^^^ keyword
//       ^^^^^^^^^^^^^^ string
//                      ^^^^^^ comment
  #  include "dir\new.h"
//^^^^^^^^^^ keyword
//           ^^^^^^^^^^^ string !.escape
#if defined(linux) && defined unix && __has_include(<a/b.h>) && x < 2 > y
//  ^^^^^^^ keyword
//          ^^^^^ macro
//                            ^^^^ macro
//                                    ^^^^^^^^^^^^^ keyword
//                                                  ^^^^^^^ string
//                                                                ^ operator
#define quote(if_, b) #line a ## b \
//      ^^^^^ macro
//                    ^ operator
//                     ^^^^ !keyword
//                            ^^ operator
  while (0) /* over
//^^^^^ keyword mode:directive
  lines */ @
//         ^ other !invalid
int defined;
//^ mode:main
//  ^^^^^^^ none
#define inline L"x"
//      ^^^^^^ keyword
//             ^^^^ string
#pragma once
//      ^^^^ keyword
#error don't "see // there" /* note */
//     ^^^^^ string !invalid
//                ^^ string
//                          ^^^^^^^^^^ comment
#if 0
it's prose
//^ !invalid
#endif
//^^^^ keyword
%:undef quote
//^^^^^ keyword
//      ^^^^^ macro
