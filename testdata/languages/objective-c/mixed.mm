template <class T> auto f() { return [Shop with:std::string("a"sv) text:@R"x(")x"]; }
// <- keyword
//        ^^^^^ keyword
//                                         ^^^^ method
//                                              ^^^ namespace
//                                                          ^^^^^ string
//                                                                      ^^^^^^^^^ string
//                                                                               ^ none
