x = `a ${f({ k: 1 }, `b // ${c} /* d`)} e` + after;
//  ^^^              ^^^^^^    ^^^^^^  ^^^ string
//     ^^                             ^ interpolation
//       ^ function
//              ^ number
//                           ^               ^^^^^ none
x = `${a /* } ` */}${'}'}${"`"}${/}`/.source} end`;
//       ^^^^^^^^^ comment
//                   ^^^   ^^^               ^^^^^ string
//                               ^^^^ regexp
x = `\`\${no} $ $${yes}`;
//   ^^^^ string.escape
//       ^^^^^^^^ string
//                 ^^^ none
x = `${`, ${a}`}${list.map((item) => { if (item) { return `;`; } })} end`;
//     ^^^                                                ^^^       ^^^^^ string
x = `${ok ? sql`, ${a}` : b}`;
//             ^^^ string
//                        ^ identifier
x = html`
//  ^^^^ function
  <p>it's "here"</p>
//^^^^^^^^^^^^^^^^^^ string
  ${ok ? html`<b>` : null}
//           ^^^^^ string
//                   ^^^^ literal
`; // end
// ^^^^^^ comment
x = '`'in a, "`\"}" + '}\'`'.length, y = '`a\
b';
let z;
//^ keyword mode:main
