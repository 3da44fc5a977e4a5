// Labels JSON5 with the lexer of its reference parser.
"use strict";
const { load } = require("./patched.cjs");
const { serve } = require("./protocol.cjs");

/** @type {[string, number][]} what the lexer did, and where it stood */
let steps = [];

// The lexer is in its default state before each blank, comment and token.
const parse = /** @type {(text: string) => unknown} */ (load(require.resolve("json5/lib/parse.js"), [
  ["    default () {", "report('start', pos)"],
  ["token = lex()\n", "report(token.type === 'string' && parseState === 'beforePropertyName' ? 'key' : token.type, pos)"],
], (/** @type {string} */ step, /** @type {number} */ at) => steps.push([step, at])));

/** @type {Record<string, string | undefined>} */
const labels = { string: "string", key: "key", identifier: "name", numeric: "number", boolean: "keyword", null: "keyword" };

serve((text, mark) => {
  steps = [];
  parse(text);
  steps.forEach(([step, start], i) => {
    if (step !== "start") return;
    const [next, end] = steps[i + 1];
    const label = labels[next];
    if (text[start] === "/") mark("comment", start, start + text.slice(start, end).replace(/[\r\n\u2028\u2029]$/, "").length);
    else if (label) mark(label, start, end);
  });
});
