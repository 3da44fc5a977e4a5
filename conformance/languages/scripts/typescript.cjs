// Labels TypeScript with the leaves of its compiler's syntax tree. The argument is "ts" or "tsx".
"use strict";
const ts = require("typescript");
const { serve } = require("./protocol.cjs");

const Kind = ts.SyntaxKind;

/** @type {Partial<Record<ts.SyntaxKind, string>>} */
const labels = {
  [Kind.StringLiteral]: "string",
  [Kind.NoSubstitutionTemplateLiteral]: "string",
  [Kind.RegularExpressionLiteral]: "regexp",
  [Kind.NumericLiteral]: "number",
  [Kind.BigIntLiteral]: "number",
  [Kind.PrivateIdentifier]: "name",
};

/**
 * @param {ts.SyntaxKind | undefined} kind
 * @returns {boolean}
 */
function isReserved(kind) {
  return kind !== undefined && kind >= Kind.FirstReservedWord && kind <= Kind.LastReservedWord;
}

/**
 * @param {ts.Node} node
 * @returns {boolean}
 */
function isJsxName({ parent }) {
  return ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent) || ts.isJsxAttribute(parent) || ts.isJsxNamespacedName(parent);
}

/**
 * @param {ts.Node} node
 * @param {ts.SyntaxKind} before the kind of the token before it
 * @returns {string | undefined}
 */
function label(node, before) {
  if (ts.isIdentifier(node)) {
    if (isJsxName(node)) return "jsx-name";
    if (before === Kind.DotToken || before === Kind.QuestionDotToken) return "member";
    return isReserved(ts.identifierToKeywordKind(node)) ? "reserved-name" : "name";
  }
  if (isReserved(node.kind)) return "keyword";
  if (node.kind >= Kind.FirstKeyword && node.kind <= Kind.LastKeyword) return "contextual";
  return labels[node.kind];
}

/**
 * @param {ts.Node} node
 * @param {(leaf: ts.Node) => void} visit
 * @returns {void}
 */
function eachLeaf(node, visit) {
  if (ts.isJSDoc(node)) return;
  if (node.kind <= Kind.LastToken) visit(node);
  else for (const child of node.getChildren()) eachLeaf(child, visit);
}

/**
 * @param {string} text
 * @param {number} start
 * @param {number} end
 * @param {import("./protocol.cjs").Mark} mark
 * @returns {void}
 */
function markTrivia(text, start, end, mark) {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, text, undefined, start, end - start);
  for (let kind; (kind = scanner.scan()) !== Kind.EndOfFileToken; ) {
    if (kind === Kind.SingleLineCommentTrivia || kind === Kind.MultiLineCommentTrivia || kind === Kind.ShebangTrivia) {
      mark("comment", scanner.getTokenStart(), scanner.getTokenEnd());
    }
  }
}

/**
 * Throws before the first mark if the text does not parse.
 * @param {string} text
 * @param {import("./protocol.cjs").Mark} mark
 * @param {string} extension ts, tsx, js or jsx
 * @returns {void}
 */
function lex(text, mark, extension) {
  const file = ts.createSourceFile(`input.${extension}`, text, ts.ScriptTarget.Latest, true);
  const [mistake] = /** @type {ts.SourceFile & {parseDiagnostics: ts.Diagnostic[]}} */ (file).parseDiagnostics;
  if (mistake) throw new SyntaxError(ts.flattenDiagnosticMessageText(mistake.messageText, " "));

  let before = Kind.Unknown;
  eachLeaf(file, (node) => {
    if (node.kind === Kind.JsxText) return mark("jsx-text", node.pos, node.end);
    const start = node.getStart(file);
    if (node.pos < start) markTrivia(text, node.pos, start, mark);
    const found = label(node, before);
    if (found) {
      mark(found, start, node.end);
    } else if (ts.isTemplateLiteralToken(node)) {
      const from = ts.isTemplateHead(node) ? start : start + "}".length;
      const to = ts.isTemplateTail(node) ? node.end : node.end - "${".length;
      mark("interpolation", start, from);
      mark("string", from, to);
      mark("interpolation", to, node.end);
    }
    before = node.kind;
  });
}

exports.lex = lex;
if (require.main === module) serve((text, mark) => lex(text, mark, process.argv[2]));
