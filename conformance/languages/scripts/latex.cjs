// Labels LaTeX with the first stage of unified-latex's parser.
"use strict";
const { LatexPegParser } = require("@unified-latex/unified-latex-util-pegjs");
const { serve } = require("./protocol.cjs");

/**
 * @typedef {object} Node
 * @property {string} type
 * @property {string | Node[]} [content]
 * @property {string} [env]
 * @property {{start: {offset: number}, end: {offset: number}}} [position]
 */

/**
 * @param {Node | undefined} node
 * @returns {string} the name of a command, or ""
 */
function nameOf(node) {
  return node?.type === "macro" && typeof node.content === "string" ? node.content : "";
}

serve((text, mark) => {
  // The parser's list of environments for maths lacks these.
  const isAlignment = (/** @type {number} */ at) => /^\\begin\{(eqnarray|alignat)/.test(text.slice(at, at + 20));

  /**
   * @param {Node} node
   * @param {string} prose the label of ordinary text here
   * @returns {void}
   */
  function visit({ type, content, env, position }, prose) {
    if (Array.isArray(content)) {
      // TeX allows no blank line in maths, so the parser has paired the dollars of two definitions.
      const astray = type.includes("math") && content.some((child) => child.type === "parbreak");
      const isMaths = type === "environment" ? isAlignment(position?.start.offset ?? 0) : type.includes("math");
      const inner = astray || prose === "unjudged" ? "unjudged" : isMaths ? "maths" : prose;
      content.forEach((child, i) => visit(child, /^(url|href)$/.test(nameOf(content[i - 1])) ? "unjudged" : inner));
      return;
    }
    if (!position || content === undefined) return;
    const start = position.start.offset;
    const end = position.end.offset;
    if (type === "comment") {
      const sign = text.indexOf("%", start);
      mark("comment", sign, sign + 1 + content.length);
    } else if (type === "verb" || type === "verbatim") {
      const at = type === "verb" ? end - content.length - 1 : text.lastIndexOf("\\end", end - 1) - content.length;
      mark(env === "comment" ? "comment" : "verbatim", at, at + content.length);
    } else if (type === "macro" && text[start] === "\\") {
      mark(/^[A-Za-z]/.test(content) ? "command" : "escape", start, end);
    } else if (type === "string" && /\p{L}/u.test(content) && !content.includes("^^")) {
      mark(prose, start, end);
    }
  }
  // The parser has fixed category codes, and takes any command that starts with \verb for that one.
  const asLetters = (/** @type {string} */ found) => "A".repeat(found.length);
  visit(LatexPegParser.parse(text.replace(/@|(?<=\\)(__|verb(?=[A-Za-z@]))/g, asLetters)), "text");
});
