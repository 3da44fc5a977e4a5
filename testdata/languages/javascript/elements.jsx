x = <p title="a\" data-x {...rest}>don't // stop /* or ` &amp; {n / 2}</p>; // end
//   ^                                                                  ^ tag
//     ^^^^^      ^^^^^^ attribute
//           ^^^^ string
//                           ^^^^ none
//                                 ^^^^^^^^^^^^^^^^^^^^^ text
//                                                       ^^^^^ entity
//                                                              ^ identifier
//                                                                          ^^^^^^ comment
x = <Menu.Item /* why */ icon=<Icon /> style={{ top: 0 }} /> / 2 / 3;
//   ^^^^ ^^^^                 ^^^^ type
//             ^^^^^^^^^ comment
//                                              ^^^ property
//                                                   ^         ^ number
//                                                           ^ operator
x = <>{/* note */}<svg:path>"</svg:path></>, y;
//     ^^^^^^^^^^ comment
//                 ^^^ tag
//                          ^ text
//                                           ^ identifier
x = <ul>{rows.map((row) => { if (row) { return <li>it's</li>; } })}it's</ul>, y;
//                                                 ^^^^            ^^^^ text
//                                                                            ^ identifier
x = <a class="one
  two" href={`${<i>'</i>}`} />;
//^^^^ string
//     ^^^^ attribute
//                 ^ text
x = ok ? <a>'</a> : <b>"</b>;
//          ^          ^ text
if (ok) <b>'</b>;
//         ^ text

// Comparisons.
x = a <b && c> d, f() <g, a[0] <b, i++ <n, a.in <b;
//    ^               ^        ^       ^        ^ operator
//     ^ identifier
