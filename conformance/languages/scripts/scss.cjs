// Labels SCSS. The tokenizer of postcss-scss finds comments, strings, URLs and interpolations.
"use strict";
const tokenizer = require("postcss-scss/lib/scss-tokenize");
const { Sheet } = require("./preprocessed.cjs");
const { serve } = require("./protocol.cjs");

/** @typedef {InstanceType<typeof Sheet>} Labels */

/**
 * @param {string} css
 * @returns {ReturnType<typeof tokenizer>}
 */
function tokenize(css) {
  return tokenizer({ css, error: (message) => new SyntaxError(message) });
}

/**
 * Labels a string or a URL, and the code in it.
 * @param {Labels} sheet
 * @param {number} start
 * @param {number} end
 * @returns {void}
 */
function markText(sheet, start, end) {
  let from = start;
  for (let at = start; at < end; at++) {
    if (sheet.text[at] === "\\") at++;
    else if (sheet.text.startsWith("#{", at)) {
      sheet.mark("quoted", from, at);
      from = at + (tokenize(sheet.text.slice(at, end)).nextToken()?.[1].length ?? 0);
      markInterpolation(sheet, at, from);
      at = from - 1;
    }
  }
  sheet.mark(from === start ? "string" : "quoted", from, end);
}

/**
 * @param {Labels} sheet
 * @param {number} start
 * @param {number} end
 * @returns {void}
 */
function markInterpolation(sheet, start, end) {
  sheet.mark("interpolation", start, start + 2);
  sheet.mark("interpolation", end - 1, end);
  markCode(sheet, start + 2, end - 1);
}

// Sass takes anything else between the parentheses of a url for an expression.
const plainUrl = /^(\(\s*)((?:#\{.*?\}|\\.|[^\s"'$()])*)\s*\)$/s;

/**
 * @param {Labels} sheet
 * @param {number} start
 * @param {number} end
 * @returns {void}
 */
function markCode(sheet, start, end) {
  const tokens = tokenize(sheet.text.slice(start, end));
  for (let at = start, token; (token = tokens.nextToken()); at += token[1].length) {
    const [type, text] = token;
    const url = type === "brackets" && sheet.text.endsWith("url", at) && plainUrl.exec(text);
    if (type === "comment") sheet.mark("comment", at, at + text.length);
    else if (type === "string") markText(sheet, at, at + text.length);
    else if (url) markText(sheet, at + url[1].length, at + url[1].length + url[2].length);
    else if (type === "brackets") markCode(sheet, at + 1, at + text.length - 1);
    else if (text.startsWith("#{")) {
      sheet.affixes(at, at + text.length);
      markInterpolation(sheet, at, at + text.length);
    }
  }
}

/**
 * @param {string} text
 * @param {import("./protocol.cjs").Mark} mark
 * @returns {void}
 */
function lex(text, mark) {
  const sheet = new Sheet(text, mark);
  markCode(sheet, 0, text.length);
  sheet.rest();
}

exports.lex = lex;
if (require.main === module) serve(lex);
