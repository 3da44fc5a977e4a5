  /// Sells.
//    ^^^^^ comment.documentation
/* a /* b */ c */ import Foundation
//           ^ comment
//                ^^^^^^ keyword
#if os(iOS)
// <- keyword
  @MainActor open class Shop: Base { public private(set) lazy var 🛒 = [0xFF.8p-1, 1_0.5e3, 0b11]
//^^^^^^^^^^ decorator
//           ^^^^ keyword
//                      ^^^^ type.declaration
//                                          ^^^^^^^ keyword
//                                                  ^^^ keyword
//                                                       ^^^^ keyword
//                                                                ^ none !invalid
//                                                                     ^^^^^^^^^ number
//                                                                                ^^^^^^^ number
//                                                                                         ^^^^ number
  var body: some View { get { pair.0.1 } }
//          ^^^^ keyword
//                      ^^^ keyword
//                                 ^ number
//                                  ^ none
//                                   ^ number
  func sell(for item: Item) async throws { try? await open(in: .default, count: nil).`class` }
//     ^^^^ function.declaration
//                          ^^^^^ keyword
//                                         ^^^^ keyword
//                                                    ^^^^ function
//                                                         ^^ parameter
//                                                              ^^^^^^^ property
//                                                                       ^^^^^ parameter
//                                                                              ^^^ variable.readonly
//                                                                                   ^^^^^^^ property
  for each in 0..<9 { all.map { $0 ≈ \.name } +// note
//    ^^^^ none
//            ^ number
//             ^^^ operator
//                              ^^ variable
//                                 ^ operator
//                                     ^^^^ property
//                                            ^ operator
//                                             ^^^^^^^ comment
  #expect(self.actor == any)
//^^^^^^^ macro
//        ^^^^ keyword
//             ^^^^^ property
//                      ^^^ none
  struct Cart {}
//       ^^^^ type.declaration
