f('); let a = '\n
//^ invalid
//    ^^^ keyword
//            ^^^ string invalid
let b = "\q";
//^ keyword mode:main
//       ^ invalid
//        ^^ string !invalid
let c; /* /* */ open
//^ keyword mode:main
//             ^^^^^ comment invalid
