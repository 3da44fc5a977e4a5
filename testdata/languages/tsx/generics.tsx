// Type parameters.
const a = <T,>(x: T) => 'a', b = <T extends U>(x: T) => 'b';
//             ^ property
//                      ^^^                             ^^^ string
//                                  ^^^^^^^ keyword
const c = <const T,>(x) => 'c', d = async <T = any>(x) => 'd';
//         ^^^^^                    ^^^^^ keyword
//                   ^                              ^ identifier
//                         ^^^                            ^^^ string
//                                             ^^^ type
type E = <T>(x: List<T>) => 'e';
//           ^ property
//                          ^^^ string
type F = <T>(x, y) => 'f';
//           ^ identifier
//                    ^^^ string
interface G { <T>(): 'g'; new <T>(...all: T[]): 'h'; find?<T>({ id }: T): 'i' }
//                   ^^^                        ^^^                       ^^^ string
function j<T>(x: T) { return useState<T>(x) < x! < y; }
//                           ^^^^^^^^ function
//                                       ^         ^ identifier
//                                          ^    ^ operator

// Elements that look like them.
x = <Text>(note: it's fine)</Text>, <B>({n}) it's</B>, <T extends>it's</T>;
//        ^^^^^^^^^^^^^^^^^                 ^^^^^                 ^^^^ text
//                                       ^ identifier
//                                                        ^^^^^^^ attribute

// Type arguments.
x = <List<Map<string, () => { a: 'b' }>> rows={rows as Row<T>[]}>it's</List>; // end
//   ^^^^     ^^^^^^ type
//                               ^^^ string
//                                       ^^^^ attribute
//                                                               ^^^^ text
//                                                                            ^^^^^^ comment
x = <ui.list<Row>>it's</ui.list>, y;
//                ^^^^ text
//                                ^ identifier mode:main
