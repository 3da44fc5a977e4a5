// Labels a single-file component with Vue's parser, called as @vue/compiler-sfc calls it.
"use strict";
const vue = require("@vue/compiler-dom");
const { Labeller } = require("./component.cjs");
const { serve } = require("./protocol.cjs");

const Type = vue.NodeTypes;

/** @typedef {InstanceType<typeof Labeller>} Labels */

/**
 * @param {vue.SourceLocation} loc
 * @returns {[number, number]}
 */
function range({ start, end }) {
  return [start.offset, end.offset];
}

/**
 * Vue decodes character references before it reads the code, which then has no positions.
 * @param {vue.ExpressionNode | undefined} node
 * @param {Labels} labels
 * @returns {void}
 */
function markExpression(node, labels) {
  if (node?.type !== Type.SIMPLE_EXPRESSION) return;
  if (node.content === node.loc.source) labels.code(...range(node.loc));
  else labels.mark("unjudged", ...range(node.loc));
}

/**
 * @param {vue.AttributeNode | vue.DirectiveNode} node
 * @param {Labels} labels
 * @returns {void}
 */
function markAttribute(node, labels) {
  const start = node.loc.start.offset;
  if (node.type === Type.DIRECTIVE) {
    labels.mark("directive", start, start + (node.rawName ?? "").length);
    markExpression(node.exp, labels);
  } else {
    labels.mark("attribute", start, start + node.name.length);
    if (node.value) labels.mark("string", ...range(node.value.loc));
  }
}

/**
 * @param {vue.TemplateChildNode} node
 * @param {Labels} labels
 * @returns {void}
 */
function markNode(node, labels) {
  switch (node.type) {
    case Type.TEXT:
      return labels.mark("text", ...range(node.loc));
    case Type.COMMENT:
      return labels.mark("comment", ...range(node.loc));
    case Type.INTERPOLATION:
      return markExpression(node.content, labels);
    case Type.ELEMENT:
      for (const attribute of node.props) markAttribute(attribute, labels);
      for (const child of node.children) markNode(child, labels);
  }
}

/**
 * @param {vue.ElementNode} block
 * @param {Labels} labels
 * @returns {void}
 */
function markBlock(block, labels) {
  const attribute = block.props.find(({ name }) => name === "lang");
  const lang = attribute?.type === Type.ATTRIBUTE ? attribute.value?.content : undefined;
  if (block.tag === "template" && (lang ?? "html") === "html") return markNode(block, labels);
  for (const attribute of block.props) markAttribute(attribute, labels);
  if (!block.innerLoc || block.isSelfClosing) return;
  if (lang && !["template", "script", "style"].includes(block.tag)) labels.mark("unjudged", ...range(block.innerLoc));
  else labels.content(block.tag, lang, ...range(block.innerLoc));
}

serve((text, mark) => {
  const labels = new Labeller(text, mark);
  for (const node of vue.parse(text, { parseMode: "sfc", comments: true, whitespace: "preserve" }).children) {
    if (node.type === Type.ELEMENT) markBlock(node, labels);
    else markNode(node, labels);
  }
  // The tree has no node for v-pre.
  labels.rest(/(?<interpolation>\{\{|\}\}|["'])|(?<directive>v-pre)/);
});
