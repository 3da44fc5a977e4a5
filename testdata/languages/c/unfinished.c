s = "open
//  ^^^^^ string invalid
int a = "open\n too
//^ type mode:main
//             ^^^^ string invalid
int e = "open\n
//           ^^ string invalid
int f = "100%
//^ type mode:main
//          ^ string invalid
int b = 'x
//^ type mode:main
//      ^^ string invalid
#include <stdio
//       ^^^^^^ string invalid
int c = p->
//^ type mode:main
int d; /* open
//^ type mode:main
//     ^^^^^^^ comment invalid
