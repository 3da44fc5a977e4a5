// Labels GraphQL with its reference parser. A word is a keyword unless the tree has it as a name or a value.
"use strict";
const { parse, TokenKind, visit } = require("graphql/language");
const { serve } = require("./protocol.cjs");

/** @type {Record<string, string | undefined>} */
const labels = {
  [TokenKind.COMMENT]: "comment",
  [TokenKind.STRING]: "string",
  [TokenKind.BLOCK_STRING]: "string",
  [TokenKind.INT]: "number",
  [TokenKind.FLOAT]: "number",
  [TokenKind.NAME]: "keyword",
};

serve((text, mark) => {
  const tree = parse(text);
  const names = new Set();
  /** @type {(node: import("graphql/language").ASTNode) => void} */
  const note = ({ loc }) => void names.add(loc?.start);
  visit(tree, { Name: note, EnumValue: note, OperationTypeDefinition: note });
  for (let token = tree.loc?.startToken ?? null; token; token = token.next) {
    const label = names.has(token.start) && token.kind === TokenKind.NAME ? "name" : labels[token.kind];
    if (label) mark(label, token.start, token.end);
  }
});
