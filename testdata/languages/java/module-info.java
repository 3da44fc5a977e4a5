open module org.app {
//^^ keyword
//   ^^^^^^ keyword
//          ^^^ namespace
  requires transitive java.sql;
//^^^^^^^^ keyword
//         ^^^^^^^^^^ keyword
//                    ^^^^ namespace
  exports org.open to
//^^^^^^^ keyword
//            ^^^^ namespace
//                 ^^ keyword
      org.other;
  provides org.Service with org.Impl;
//^^^^^^^^ keyword
//             ^^^^^^^ type
//                     ^^^^ keyword
}
