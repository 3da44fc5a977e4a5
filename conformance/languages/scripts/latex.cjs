// Labels LaTeX with the first stage of unified-latex's parser. The arguments name what the project
// has declared to be verbatim: environments, and commands with their backslash.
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

const declared = process.argv.slice(2);

/**
 * @param {Node | undefined} node
 * @returns {string} the name of a command, or ""
 */
function nameOf(node) {
  return node?.type === "macro" && typeof node.content === "string" ? node.content : "";
}

/**
 * Labels the text of the declared environments and commands, and hides it from the parser.
 * @param {string} text
 * @param {import("./protocol.cjs").Mark} mark
 * @returns {string} of the same length
 */
function withoutDeclared(text, mark) {
  const environments = declared.filter((name) => name[0] !== "\\").join("|");
  const commands = declared.filter((name) => name[0] === "\\").join("|").replaceAll("\\", "");
  const pieces = [
    String.raw`%.*|\\verb\*?(?<sign>[^A-Za-z@]).*?\k<sign>|\\begin\{(?<known>verbatim|lstlisting|minted|comment)\}[^]*?\\end\{\k<known>\}`,
    String.raw`(?<begin>\\begin\{(?<name>(?:${environments})\*?)\}(?!\}).*)(?<lines>[^]*?)(?=\\end\{\k<name>\})`,
    String.raw`(?<command>\\(?:${commands || "(?!)"}))(?<argument>\{(?:[^{}\n]|\{[^{}\n]*\})*\}|(?<mark>[|+!"'=/]).*?\k<mark>)`,
    String.raw`\\.`,
  ];
  let rest = "";
  for (const { index, groups } of text.matchAll(new RegExp(pieces.join("|"), "g"))) {
    const { begin, lines, command, argument } = groups ?? {};
    if (!begin && !command) continue;
    const start = index + (begin ?? command).length;
    const end = start + (lines ?? argument).length;
    mark("verbatim", start, end);
    rest += text.slice(rest.length, start) + text.slice(start, end).replace(/[^\r\n]/g, "-");
  }
  return rest + text.slice(rest.length);
}

/**
 * Finds the first maths or \verb that TeX would not read so. It ends maths with an error at a blank line
 * or at the end of the group, and \verb at the end of the line. So the opener is a mere token there, as in a definition.
 * @param {Node} node
 * @returns {Node | undefined}
 */
function firstAstray(node) {
  const { type, content } = node;
  if (!Array.isArray(content)) return type === "verb" && content?.includes("\n") ? node : undefined;
  if (type.includes("math") && content.some((child) => child.type === "parbreak" || (child.type === "string" && child.content === "}"))) return node;
  for (const child of content) {
    const found = firstAstray(child);
    if (found) return found;
  }
}

/**
 * Parses again with each such opener spelt as something harmless.
 * @param {string} text
 * @returns {Node}
 */
function parse(text) {
  for (;;) {
    const root = LatexPegParser.parse(text);
    const at = firstAstray(root)?.position?.start.offset;
    if (at === undefined) return root;
    const harmless = text.startsWith("$$", at) ? "--" : text[at] === "$" ? "-" : /[a-z]/.test(text[at + 1]) ? "\\A" : "\\-";
    text = text.slice(0, at) + harmless + text.slice(at + harmless.length);
  }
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
      const isMaths = type === "environment" ? isAlignment(position?.start.offset ?? 0) : type.includes("math");
      const inner = isMaths && prose === "text" ? "maths" : prose;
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
  visit(parse(withoutDeclared(text, mark).replace(/@|(?<=\\)(__|verb(?=[A-Za-z@]))/g, asLetters)), "text");
});
