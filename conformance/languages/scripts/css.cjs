// Labels CSS with css-tree's tokenizer.
"use strict";
const Type = require("css-tree/tokenizer");
const { serve } = require("./protocol.cjs");

/** @type {Record<number, string | undefined>} */
const labels = {
  [Type.Comment]: "comment",
  [Type.String]: "string",
  [Type.Number]: "number",
  [Type.Ident]: "word",
  [Type.AtKeyword]: "at-keyword",
  [Type.Hash]: "hash",
};

const leadingNumber = /^[-+]?(\d*\.)?\d+(e[-+]?\d+)?/i;
const unquotedUrl = /^([^(]*)(\(\s*)(.*?)\s*\)?$/s;
// The tokenizer cuts U+0025-00FF into words and numbers, and the parser joins them again.
const unicodeRange = /u\+[\da-f?]+(-[\da-f]+)?/iy;

/**
 * @param {string} text
 * @param {import("./protocol.cjs").Mark} mark
 * @returns {void}
 */
function lex(text, mark) {
  let skipTo = 0;
  Type.tokenize(text, (type, start, end) => {
    if (start < skipTo) return;
    const token = text.slice(start, end);
    unicodeRange.lastIndex = start;
    if (type === Type.BadString || type === Type.BadUrl) {
      throw new SyntaxError(`bad string or URL at ${start}`);
    } else if (type === Type.Ident && unicodeRange.test(text)) {
      mark("unjudged", start, (skipTo = unicodeRange.lastIndex));
    } else if (type === Type.Dimension || type === Type.Percentage) {
      const unit = end - token.replace(leadingNumber, "").length;
      mark("number", start, unit);
      mark("unit", unit, end);
    } else if (type === Type.Function) {
      mark("word", start, end - 1);
    } else if (type === Type.Url) {
      const [, name, open, url] = unquotedUrl.exec(token) ?? [];
      mark("word", start, start + name.length);
      mark("string", start + (name + open).length, start + (name + open + url).length);
    } else if (labels[type]) {
      mark(labels[type], start, end);
    }
  });
}

exports.lex = lex;
if (require.main === module) serve(lex);
