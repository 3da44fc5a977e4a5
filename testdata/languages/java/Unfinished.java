s = "open
//  ^^^^^ string invalid
int a = "open\n too
//^ type mode:main
//             ^^^^ string invalid
int e = "open\n
//           ^^ string invalid
int b = 'x
//^ type mode:main
//      ^^ string invalid
int c = "\q";
//^ type mode:main
//       ^ invalid
//        ^^ string !invalid
int d; /** open
//^ type mode:main
//        ^^^^^ comment invalid
