/* a /* b /* c */ */ let hidden; */ let shown;
//                   ^^^^^^^^^^^ comment
//                                  ^^^ keyword
/*/ still /**/ "still **/ let a;
//  ^^^^^ comment
//             ^^^^^^ comment
//                        ^^^ keyword
/**/ let b; /***/ let c;
//^^ comment !.documentation
//   ^^^ keyword
//          ^^^^^ comment !.documentation
//                ^^^ keyword
/** a /* b */ c */ let d; /*! inner */
//            ^ comment.documentation
//                 ^^^ keyword
//                        ^^^^^^^^^^^^ comment.documentation
/// outer /*
//^^^^^^^^^^ comment.documentation
//! inner
//^^^^^^^ comment.documentation
//// rule \
//^^^^^^^^^ comment !.documentation
let e;
//^ keyword
