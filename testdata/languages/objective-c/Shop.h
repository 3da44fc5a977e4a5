@protocol Seller <NSObject>
//        ^^^^^^ type
@property (nonatomic, copy, getter=isOpen) id open; // note
//         ^^^^^^^^^ keyword
//                    ^^^^ keyword
//                                 ^^^^^^ none
//                                         ^^ type
//                                                  ^^^^^^^ comment
@end
