// Each mistake ends soon: the next statement is in mode main again.
x = 'open
//  ^^^^^ string invalid
let a = "open\n too
//^ keyword mode:main
//             ^^^^ string invalid
let b = /open[/]
//^ keyword mode:main
//      ^^^^^^^^ regexp invalid
let c = 'f(`one
//^ keyword mode:main
//      ^^^ invalid
  two`);
//^^^^ string
if ((a) { let d; }
//        ^^^ keyword mode:main
x = `${{a} b`;
let e = `${a ${b} c`;
//^ keyword mode:main
//               ^^ string
let f = `${'a} b`;
//^ keyword mode:main
//         ^^ invalid
//            ^^ string
let g = `a ${`;
//^ keyword mode:main
let h = <p>{a</p>;
//^ keyword mode:main
//             ^ tag
let i = <p a={{b} />;
//^ keyword mode:main
let j = () => { return <p><b>text</p>; }
//^ keyword mode:main
let k = <p a;
//^ keyword mode:main
log'(`file '${a}' is gone`);
let m = 1;
//^ keyword mode:main
log'(`it doesn't work`);
let n = "return `\"${a}\"`;
let o = 1;
//^ keyword mode:main
let p = <p a={`${{b}.c`}>
</p>;
let q = <p (a [b 'c
  d="e">text</p>;
//^ attribute
//  ^^^ string
//      ^^^^ text
let l = `open to the end
//^ keyword mode:main
//       ^^^^^^^^^^^^^^^ string invalid
