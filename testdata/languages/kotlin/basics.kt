@file:JvmName("Shop")
#^^^^ decorator
//    ^^^^^^^ decorator
package org.shop.data
// <- keyword
//               ^^^^ namespace
import org.shop.Order as Item
// <- keyword
//              ^^^^^ type
//                    ^^ keyword
/** Sells, see me@example.org. @param a /* inner */ more */ val a = 1
//               ^^^^^^^^ comment.documentation !.strong
//                             ^^^^^^ comment.documentation.strong
//                                                  ^^^^ comment
//                                                          ^^^ keyword
/* a /* b **/ c //* d */ */ val b = 0xFFuL + 1_0.5e3f + 1..2
//            ^ comment
//                          ^^^ keyword
//                                  ^^^^^^ number
//                                           ^^^^^^^^ number
//                                                      ^ number
//                                                       ^^ operator
  @Inject private data class Cart<out T>(vararg val items: T) : Base by base {
//^^^^^^^ decorator
//        ^^^^^^^ keyword
//                ^^^^ keyword
//                           ^^^^ class.declaration
//                                ^^^ keyword
//                                       ^^^^^^ keyword
//                                                                   ^^ keyword
  var size = MAX_SIZE
//           ^^^^^^^^ variable.readonly
    private set
//          ^^^ keyword
    get() = field
//  ^^^ keyword
  init { for (import in imports) data = value shouldBe open }
//^^^^ keyword
//            ^^^^^^ none
//                   ^^ keyword
//                               ^^^^ none
//                                      ^^^^^ none
//                                                     ^^^^ none
  suspend fun `sells it, "cheaply"`(a: Any) = outer@ while (a !is Int && !inside) {
//^^^^^^^ keyword
//            ^^^^^^^^^^^^^^^^^^^^^ function.declaration
//                                            ^^^^^^ label
//                                                            ^^^ keyword
//                                                                       ^ operator
//                                                                        ^^^^^^ none
    items?.map { it.name ?: return@map null } as? List
//         ^^^ method
//               ^^ variable.defaultLibrary
//                  ^^^^ property
//                       ^^ operator
//                          ^^^^^^ keyword
//                                ^^^^ label
//                                     ^^^^ variable.readonly
//                                            ^^^ keyword
    return set
//         ^^^ none
