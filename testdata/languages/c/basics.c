typedef struct node { uint8_t tag; off_t at; } Node;
//^^^^^ keyword
//      ^^^^^^ keyword
//             ^^^^ type
//                    ^^^^^^^ type.defaultLibrary
//                            ^^^ none
//                                 ^^^^^ type
//                                             ^^^^ type
struct __attribute__((packed)) wire;
//     ^^^^^^^^^^^^^ keyword
[[nodiscard]] static int count(list *items, bool all) {
//^^^^^^^^^ decorator
//                   ^^^ type.defaultLibrary
//                       ^^^^^ function
//                             ^^^^ type
//                                   ^^^^^ none
//                                          ^^^^ type
  if (items->next == NULL) goto done;
//           ^^^^ property
//                   ^^^^ variable.readonly
//                              ^^^^ label
  return items->size() + MAX(a * b, LIMIT) + p.integer;
//^^^^^^ keyword
//              ^^^^ method
//                       ^^^ macro
//                           ^ none
//                                  ^^^^^ variable.readonly
//                                             ^^^^^^^ property
}
double n[] = { 0x1.8p-3, 1'000'000ULL, .5e+3f, 0b101wb, 1+2 };
//             ^^^^^^^^ number
//                       ^^^^^^^^^^^^ number
//                                     ^^^^^^ number
//                                             ^^^^^^^ number
//                                                      ^ number
//                                                       ^ operator
int größe, a$b, \u00e9t\u00e9, iffy, v<:2:>;
//  ^^^^^ identifier
//         ^^^ identifier
//              ^^^^^^^^^^^^^ identifier
//                             ^^^^ none
//                                    ^^ punctuation
