#!/usr/bin/env rust-script
//^^^^^^^^^^^^^^^^^^^^^^^^ comment
#![allow(unused)]
// ^^^^^ decorator
use std::fmt; mod shapes;
//^ keyword
//  ^^^ namespace
//                ^^^^^^ namespace
#[derive(Debug)] struct Point<'a> { x: &'static str }
//^^^^^^ decorator
//       ^^^^^ type
//                      ^^^^^ type.declaration
//                            ^^ lifetime
//                                      ^^^^^^^ lifetime
//                                              ^^^ type.defaultLibrary
union Bits { a: u8 }
//^^^ keyword
//    ^^^^ type.declaration
default fn area(r#type: u8, default: u8) -> Self {
//^^^^^ keyword
//         ^^^^ function.declaration
//              ^^^^^^ identifier
//                          ^^^^^^^ none
//                                          ^^^^ keyword
    println!("x"); if!done && a!=b { return None; }
//  ^^^^^^^^ macro
//                 ^^ keyword
//                   ^ operator
//                            ^ none
//                             ^^ operator
//                                          ^^^^ enumMember
    let raw = &raw const a.union(b).len.await + MAX;
//      ^^^ none
//             ^^^ keyword
//                         ^^^^^ method
//                                  ^^^ property
//                                      ^^^^^ keyword
//                                              ^^^ variable.readonly
    parse::<u8>(größe, true);
//  ^^^^^ function
//              ^^^^^ identifier
//                     ^^^^ variable.readonly
    (1..2, 1., 1.max(2), 1_0.5e-3f64, 0xffu8, 0x1e+3, t.0.x);
//   ^ number
//    ^^ operator
//         ^^ number
//              ^ dot
//               ^^^ method
//                       ^^^^^^^^^^^ number
//                                    ^^^^^^ number
//                                                ^ operator
//                                                      ^ number
//                                                        ^ property
    'outer: loop { f('a', '"', b'\'', '\u{1F600}', 'é', y); }
//  ^^^^^^ lifetime
//                   ^^^ string
//                        ^^^ string
//                             ^^^^^ string.escape
//                                    ^^^^^^^^^^^ string
//                                                 ^^^ string
//                                                      ^ none
}
macro_rules! twice { ($e:expr) => { $crate::f($($e),*) } }
//^^^^^^^^^^ keyword
//           ^^^^^ macro.declaration
//                    ^^ parameter
//                       ^^^^ type
//                                   ^^^^^ keyword
