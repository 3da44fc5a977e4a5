x; // a folder: C:\temp\
int hidden = 1; \
//^^^^^^^^^^^^^^^ comment
int too;
//^^^^^^ comment
int shown; // a \ inside
//^ type
int also; /* /* no nesting */ int a; /**/ b; /***/ c;
//^ type
//        ^^^^^^^^^^^^^^^^^^^ comment
//                            ^^^ type
//                                   ^^^^ comment !.documentation
//                                        ^ none
//                                           ^^^^^ comment
//                                                 ^ none
x; /\
* split *\
//^^^^^^^^ comment
/ int spl\
// <- comment
//^^^ type
it;
// <- identifier
x; /*/ still */ y; /**** banner ****/ z;
// ^^^^^^^^^^^^ comment
//              ^ none
//                 ^^^^^^^^^^^^^^^^^^ comment !.documentation
//                                    ^ none
/** Adds. @param a, \brief me@example.org **/ int add;
//  ^^^^^ comment.documentation
//        ^^^^^^ doc-tag
//                  ^^^^^^ doc-tag
//                         ^^^^^^^^^^^^^^ doc
//                                            ^^^ type
/// line
//^^^^^^ comment.documentation
//// rule
//^^^^^^^ comment !.documentation
