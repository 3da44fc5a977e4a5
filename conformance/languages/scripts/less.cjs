// Labels Less. Its own parser finds comments and strings, and rejects what is not valid.
"use strict";
const { load } = require("./patched.cjs");
const { Sheet } = require("./preprocessed.cjs");
const { serve } = require("./protocol.cjs");

/** @typedef {{parse(text: string, options: object, done: (error: {message: string} | null) => void): void}} Less */

/** @type {Map<number, [string, number]>} the label and length of what was read at each place */
const found = new Map();

// The tree leaves out many comments.
const less = /** @type {Less} */ (load(require.resolve("less"), [
  ["parserInput.commentStore.push(comment);", "report('comment', comment.index, comment.text)"],
  ["const str = input.slice(currentPosition, currentPosition + i + 1);", "report('string', currentPosition, str)"],
], (/** @type {string} */ label, /** @type {number} */ start, /** @type {string} */ text) => found.set(start, [label, text.length])));

const interpolation = /[@$]\{[\w-]+\}/g;
// The parser's patterns for these keep no positions.
const plainUrl = /(?<=url\(\s*)(?!@[\w@-])(\\.|[^\s()'"])+/gi;
const script = /`[^`]*`/g;
const oddVariable = /@[@\d][\w-]*/g; // no at-keyword of CSS

/**
 * @param {string} text
 * @param {import("./protocol.cjs").Mark} mark
 * @returns {void}
 */
function lex(text, mark) {
  found.clear();
  // The parser would drop these characters, and so shift the offsets.
  const source = text.replace(/^\ufeff|\r(?=\n)/g, " ");
  /** @type {string | undefined} */
  let rejection = "the parser has not finished";
  less.parse(source, { processImports: false, javascriptEnabled: true }, (error) => (rejection = error?.message));
  if (rejection) throw new SyntaxError(rejection);

  const sheet = new Sheet(text, mark);
  /** @type {(start: number, length: number) => void} */
  const markText = (start, length) => {
    let from = start;
    for (const { 0: name, index } of text.slice(start, start + length).matchAll(interpolation)) {
      sheet.mark("quoted", from, start + index);
      sheet.mark("name", start + index, (from = start + index + name.length));
    }
    sheet.mark(from === start ? "string" : "quoted", from, start + length);
  };
  let done = 0;
  for (const [start, [label, length]] of [...found].sort(([a], [b]) => a - b)) {
    if (start < done) continue; // read on a path that the parser left
    done = start + length;
    if (label === "comment") sheet.mark(label, start, text[done - 1] === "\r" ? done - 1 : done);
    else markText(start, length);
  }
  for (const { 0: url, index } of sheet.unlabelled.join("").matchAll(plainUrl)) markText(index, url.length);
  for (const { 0: code, index } of sheet.unlabelled.join("").matchAll(script)) sheet.mark("string", index, index + code.length);
  const names = [...sheet.unlabelled.join("").matchAll(interpolation)];
  for (const { 0: name, index } of names) sheet.mark("name", index, index + name.length);
  for (const { 0: name, index } of names) sheet.affixes(index, index + name.length);
  for (const { 0: name, index } of sheet.unlabelled.join("").matchAll(oddVariable)) sheet.mark("name", index, index + name.length);
  sheet.rest();
}

exports.lex = lex;
if (require.main === module) serve(lex);
