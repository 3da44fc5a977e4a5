// Labels a component with Svelte's parser.
"use strict";
const svelte = require("svelte/compiler");
const { Labeller } = require("./component.cjs");
const { serve } = require("./protocol.cjs");

/**
 * @typedef {InstanceType<typeof Labeller>} Labels
 * @typedef {import("svelte/compiler").AST.Fragment} Fragment
 * @typedef {import("svelte/compiler").AST.ElementLike["attributes"][number]} Attribute
 */

/**
 * Svelte gives each node of code its offsets, which the types of ESTree leave out.
 * @param {object | null | undefined} node
 * @param {Labels} labels
 * @returns {void}
 */
function markCode(node, labels) {
  if (!node) return;
  const { start, end, typeAnnotation } = /** @type {{start: number, end: number, typeAnnotation?: {end: number}}} */ (node);
  labels.code(start, Math.max(end, typeAnnotation?.end ?? 0));
}

/**
 * @param {Attribute} node
 * @param {Labels} labels
 * @returns {void}
 */
function markAttribute(node, labels) {
  if (node.type === "SpreadAttribute" || node.type === "AttachTag") return markCode(node.expression, labels);
  const [name] = /^[^\s={]*/.exec(labels.text.slice(node.start, node.end)) ?? [""];
  const nameEnd = node.start + name.length;
  labels.mark(node.type === "Attribute" ? "attribute" : "directive", node.start, nameEnd);
  if (!("value" in node)) return nameEnd < node.end ? markCode(node.expression, labels) : undefined;
  for (const part of node.value === true ? [] : [node.value].flat()) {
    if (part.type === "Text") labels.mark("value", part.start, part.end);
    else markCode(part.expression, labels);
  }
}

/**
 * @param {Fragment | null | undefined} fragment
 * @param {Labels} labels
 * @returns {void}
 */
function markFragment(fragment, labels) {
  for (const node of fragment?.nodes ?? []) markNode(node, labels);
}

/**
 * @param {import("svelte/compiler").AST.ElementLike} node
 * @param {Labels} labels
 * @returns {void}
 */
function markElement(node, labels) {
  for (const attribute of node.attributes) markAttribute(attribute, labels);
  if (node.type === "SvelteComponent") markCode(node.expression, labels);
  if (node.type === "SvelteElement") markCode(node.tag, labels);
  if (node.name !== "script" && node.name !== "style") return markFragment(node.fragment, labels);
  // Inside other markup, these two are the browser's to read.
  for (const { start, end } of node.fragment.nodes) labels.mark("unjudged", start, end);
}

/**
 * @param {Fragment["nodes"][number]} node
 * @param {Labels} labels
 * @returns {void}
 */
function markNode(node, labels) {
  /** @type {(code: (object | null | undefined)[], ...fragments: (Fragment | null | undefined)[]) => void} */
  const markParts = (code, ...fragments) => {
    for (const part of code) markCode(part, labels);
    for (const fragment of fragments) markFragment(fragment, labels);
  };
  switch (node.type) {
    case "Text":
      return labels.mark("text", node.start, node.end);
    case "Comment":
      return labels.mark("comment", node.start, node.end);
    case "ExpressionTag":
    case "HtmlTag":
    case "RenderTag":
    case "AttachTag":
      return markParts([node.expression]);
    case "ConstTag":
      return labels.code(labels.text.indexOf("const", node.start) + "const".length, node.end - "}".length);
    case "DeclarationTag":
      return markParts([node.declaration]);
    case "DebugTag":
      return markParts(node.identifiers);
    case "IfBlock":
      return markParts([node.test], node.consequent, node.alternate);
    case "EachBlock":
      return markParts([node.expression, node.context, node.key], node.body, node.fallback);
    case "AwaitBlock":
      return markParts([node.expression, node.value, node.error], node.pending, node.then, node.catch);
    case "KeyBlock":
      return markParts([node.expression], node.fragment);
    case "SnippetBlock": {
      const bodyStart = node.body.nodes[0]?.start ?? labels.text.lastIndexOf("{", node.end - 1);
      const start = labels.text.indexOf("snippet", node.start) + "snippet".length;
      return markParts([{ start, end: labels.text.lastIndexOf("}", bodyStart - 1) }], node.body);
    }
    default:
      return markElement(node, labels);
  }
}

/**
 * @param {"script" | "style"} element
 * @param {{attributes: import("svelte/compiler").AST.Attribute[], content: object} | null} node
 * @param {Labels} labels
 * @returns {void}
 */
function markBlock(element, node, labels) {
  if (!node) return;
  for (const attribute of node.attributes) markAttribute(attribute, labels);
  const [value] = [node.attributes.find(({ name }) => name === "lang")?.value].flat();
  const lang = typeof value === "object" && value.type === "Text" ? value.data : undefined;
  const { start, end } = /** @type {{start: number, end: number}} */ (node.content);
  labels.content(element, lang, start, end);
}

// Svelte expects a preprocessor to have turned other styles into CSS, so it gets blanks for them.
const foreignStyle = /(?<=^<style[^>]* lang=["'](?!css|p(?:ost)?css)[^>]*>)[^]*?(?=<\/style>)/m;

serve((text, mark) => {
  const labels = new Labeller(text, mark);
  // The parser would drop a byte order mark, and so shift all offsets.
  const source = text.replace(/^\ufeff/, " ").replace(foreignStyle, (style) => " ".repeat(style.length));
  const root = svelte.parse(source, { modern: true });
  markFragment(root.fragment, labels);
  markBlock("script", root.module, labels);
  markBlock("script", root.instance, labels);
  markBlock("style", root.css, labels);
  for (const attribute of root.options?.attributes ?? []) markAttribute(attribute, labels);
  for (const { start, end } of root.comments) {
    if (labels.unlabelled[start] === "/") labels.mark("comment", start, end); // not yet seen as part of code
  }
  // The tree has no nodes for the words of blocks, the index of an each block, or the attribute `this`.
  labels.rest(/(?<interpolation>[{}"']|(?<=\{\s*)[#:/@])|(?<attribute>this(?==))|(?<keyword>(?<=\{\s*[#:/@])\w+|(?:if|as|then|catch)\b)|(?<name>[\w$]+)/);
});
