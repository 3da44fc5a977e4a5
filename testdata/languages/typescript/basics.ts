import type { Row } from "./row";
//     ^^^^ keyword
//            ^^^ type
declare global { namespace App {} }
//^^^^^ ^^^^^^   ^^^^^^^^^ keyword
export interface Table<T> extends Base {
//     ^^^^^^^^^ keyword
//               ^^^^^ .declaration
//                     ^ type
  readonly rows?: string[];
//^^^^^^^^ keyword
//         ^^^^ property
//                ^^^^^^ type.defaultLibrary
  class: keyof T
//^^^^^ property
//       ^^^^^ keyword
  size: number
//^^^^ property
//      ^^^^^^ type.defaultLibrary
}
abstract class Grid<T> implements Table<T> {
//^^^^^^               ^^^^^^^^^^ keyword
  @Input() name!: unknown;
//^^^^^^ decorator
//         ^^^^ property
//                ^^^^^^^ type
  private constructor(public width: bigint) {}
//^^^^^^^ ^^^^^^^^^^^ keyword
//                           ^^^^^ property
//                                  ^^^^^^ type
}
type Head<T> = T extends `on${infer H}` ? H : never;
//^^                          ^^^^^ keyword
//                       ^^^          ^ string
//                                            ^^^^^ type
type Maker = abstract new() => Row;
//                    ^^^ keyword
function check(x): asserts x is Row {}
//                 ^^^^^^^   ^^ keyword
const load = (id: string) => ({} satisfies Row as any);
//    ^^^^ function
//                               ^^^^^^^^^     ^^ keyword
//                                                ^^^ type
const text = `a ${pick<{ n: 1 }>({ n: 1 }, `b // ${c}`)} d`; // end
//                                    ^ number
//                                         ^^^^^^       ^^^ string
//                                                           ^^^^^^ comment

// The same words as names.
for (const type of types) module.exports = string.length + declare + type[0] + is(type as Row);
//         ^^^^           ^^^^^^           ^^^^^^          ^^^^^^^   ^^^^         ^^^^ none
//                                                                             ^^ function

// No JSX.
const cast = <Row>value, same = <T>(x: T) => 'x';
//           ^                  ^ operator
//                ^^^^^ identifier
//                                           ^^^ string

// A non-null assertion ends an operand.
x = a! / b / c.d!! / 2 / !/'/.test(s);
//   ^ ^           ^ operator
//       ^ none
//                   ^ number
//                        ^^^ regexp
if (a) !/'/.source;
//      ^^^ regexp
const sides = [1, 2] as const satisfies Pair, none = f() as void satisfies {};
//                            ^^^^^^^^^ keyword
for (const satisfies of all) {}
//         ^^^^^^^^^ !keyword
