#import <Foundation/Foundation.h>
// <- keyword
//      ^^^^^^^^^^^^^^^^^^^^^^^^^ string
#pragma mark - Don't `quote"
//             ^^^^^ string !invalid
  @implementation Shop
//^^^^^^^^^^^^^^^ keyword
//                ^^^^ type
- (instancetype)initWithName:(nullable NSString *)name delete:(BOOL)flag {
// ^^^^^^^^^^^^ type.defaultLibrary
//              ^^^^^^^^^^^^ method
//                            ^^^^^^^^ keyword
//                                     ^^^^^^^^ type
//                                                ^^^^ none
//                                                     ^^^^^^ method
  self.id = [[[self class] new] copy] ?: list[i];
//^^^^ keyword
//     ^^ property
//             ^^^^ keyword
//                  ^^^^^ method
//                         ^^^ method
//                              ^^^^ method
//                                        ^ none
  NSLog(@"%@ and %ld\n", @[@1, @YES], @{@"a": nil}, @(x), @'c');
//^^^^^ function
//      ^^ string
//        ^^ string.escape
//               ^^^ string.escape
//                       ^ operator
//                          ^ number
//                             ^^^^ variable.readonly
//                                      ^^^^ string
//                                            ^^^ variable.readonly
//                                                        ^^^^ string
  [map setObject:@"a"forKey:key]; @classify(x);
//               ^^^^ string
//                   ^^^^^^ method
//                                 ^^^^^^^^ function
  for (id item in items) @try { in = ^(__weak id o) {}; } @finally {}
//     ^^ type
//             ^^ keyword
//                       ^^^^ keyword
//                              ^^ none
//                                     ^^^^^^ keyword
  @end
//^^^^ keyword
