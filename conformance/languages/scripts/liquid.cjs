// Labels Liquid. Shopify's parser finds the marks, and its tokenizer splits what is inside.
"use strict";
const liquid = require("@shopify/liquid-html-parser");
const { serve } = require("./protocol.cjs");

/** @typedef {import("./protocol.cjs").Mark} Mark */

const { MarkupTokenType: Type, NodeTypes } = liquid;

// Jekyll gives these a path, or a language and its options, and no expression.
const jekyllTag = /^(?:(?:include|include_relative|link)\s+(?=[^\s'"]*[./{])(?:\{\{.*?\}\}|\S)+|(?:highlight|post_url)\s.*)/s;

/**
 * @param {string} code
 * @param {number} offset
 * @param {boolean} isTag
 * @param {Mark} mark
 * @returns {void}
 */
function markCode(code, offset, isTag, mark) {
  let tokens = liquid.tokenizeMarkup(code, offset);
  if (isTag && tokens[0].type === Type.Id) {
    const [{ start, end }] = tokens;
    const unjudged = Math.max(end, start + (jekyllTag.exec(code.slice(start - offset))?.[0].length ?? 0));
    mark("keyword", start, end);
    mark("unjudged", end, unjudged);
    tokens = liquid.tokenizeMarkup(code.slice(unjudged - offset), unjudged);
  }
  tokens.forEach(({ type, value, start, end }, i) => {
    if (type === Type.String) mark("string", start, end);
    else if (type === Type.Number) mark("number", start, end);
    else if (type === Type.Id) mark(tokens[i - 1]?.type === Type.Dot ? "member" : "name", start, end);
    else if (/^\w/.test(value)) mark("keyword", start, end);
  });
}

/**
 * Labels the body of {% liquid %}, where each line is a tag.
 * @param {string} code
 * @param {number} offset
 * @param {[number, number][]} comments the bodies of the file's comment blocks
 * @param {Mark} mark
 * @returns {void}
 */
function markLines(code, offset, comments, mark) {
  for (const { 0: line, index } of code.matchAll(/\S.*/g)) {
    const start = offset + index;
    const inBlock = comments.some(([from, to]) => from <= start && start < to);
    if (inBlock || line[0] === "#") mark("comment", start, start + line.length);
    else markCode(line, start, true, mark);
  }
}

serve((text, mark) => {
  /** @type {Map<number, number>} the start and end of each mark */
  const marks = new Map();
  /** @type {[number, number][]} */
  const comments = [];
  /** @type {(position?: liquid.Position) => void} */
  const note = (position) => {
    if (position && position.start < position.end && /^\{[{%]/.test(text.slice(position.start, position.start + 2))) marks.set(position.start, position.end);
  };
  liquid.walk(liquid.toLiquidAST(text, { mode: "tolerant", allowUnclosedDocumentNode: false }), (node) => {
    if (node.type === NodeTypes.LiquidVariableOutput) note(node.position);
    if ("blockStartPosition" in node) note(node.blockStartPosition);
    if ("blockEndPosition" in node) note(node.blockEndPosition);
    if (node.type === NodeTypes.LiquidRawTag && /^(comment|doc)$/.test(node.name)) {
      comments.push([node.blockStartPosition.end, node.blockEndPosition.start]);
    }
  });

  // The tokenizer takes front matter for text. The fences are Jekyll's.
  const [matter = "", first = "", last = ""] = /^(---[ \t]*\r?\n)(?:.*?\n)??(---[ \t]*(?:\r?\n|$))/s.exec(text) ?? [];
  mark("unjudged", 0, first.length);
  mark("host", first.length, matter.length - last.length);
  mark("unjudged", matter.length - last.length, matter.length);

  let done = matter.length;
  for (const [start, end] of [...marks].sort(([a], [b]) => a - b)) {
    if (start < done) continue;
    mark(comments.some(([from]) => from === done) ? "comment" : "host", done, start);
    done = end;
    const [, open, code, close] = /^(..-?)(.*?)(-?..)$/s.exec(text.slice(start, end)) ?? [];
    const [isTag, offset] = [open[1] === "%", start + open.length];
    if (isTag && /^\s*#/.test(code)) {
      mark("comment", start, end);
      continue;
    }
    mark("mark", start, offset);
    if (isTag && /^\s*liquid\s/.test(code)) markLines(code, offset, comments, mark);
    else markCode(code, offset, isTag, mark);
    mark("mark", end - close.length, end);
  }
  mark("host", done, text.length);
});
