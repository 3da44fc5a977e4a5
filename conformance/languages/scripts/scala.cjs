// Labels Scala with the leaves of Scalameta's tree. The tree has no node for a comment or for most
// keywords, so those are what is left between the leaves.
"use strict";
const { parseSource } = require("scalameta-parsers");
const { serve } = require("./protocol.cjs");

/** @typedef {import("scalameta-parsers").Tree} Tree */
/** @typedef {[label: string, start: number, end: number]} Span */

// The tree has a name for these.
const keywordsThatEnd = /\s(extension|for|given|if|match|new|this|try|val|while)$/;

/**
 * @param {string} text
 * @returns {Tree}
 */
function parse(text) {
  let reason;
  for (const dialect of ["Scala213", "Scala3", "Scala211", "Sbt1"]) {
    const tree = parseSource(text, { dialect });
    if (!tree.error) return tree;
    reason ??= tree.error;
  }
  throw new Error(reason);
}

/**
 * Adds the spans of the leaves under a node.
 * @param {string} text
 * @param {Tree} node
 * @param {Span[]} spans
 * @returns {void}
 */
function collect(text, node, spans) {
  const { start, end } = node.pos;
  if (node.type === "Term.EndMarker" && keywordsThatEnd.test(text.slice(start, end))) return;
  if (node.parts) {
    collectParts(text, node, node.parts, spans);
  } else if (/^(Term\.Name|Type\.Name|Name\.Indeterminate)$/.test(node.type)) {
    spans.push([/[$_`\p{L}\p{Nl}]/u.test(text[start]) ? "name" : "symbolic", start, end]);
  } else if (/^Lit\.(Int|Long|Float|Double)$/.test(node.type)) {
    spans.push(["number", start + text.slice(start, end).search(/[\d.]/), end]); // the sign is an operator
  } else if (/^Lit\.(String|Char|Symbol)$/.test(node.type)) {
    spans.push([node.type === "Lit.Symbol" ? "symbol" : "string", start, end]);
  } else {
    for (const child of Object.values(node).flat()) {
      if (child?.pos) collect(text, child, spans);
    }
  }
}

/**
 * Does that for an interpolated string or XML, where text and code take turns.
 * @param {string} text
 * @param {Tree} node
 * @param {Tree[]} parts
 * @param {Span[]} spans
 * @returns {void}
 */
function collectParts(text, node, parts, spans) {
  if (node.prefix) collect(text, node.prefix, spans);
  parts.forEach((part, i) => {
    const start = i === 0 ? (node.prefix?.pos.end ?? node.pos.start) : part.pos.start;
    const end = i === parts.length - 1 ? node.pos.end : part.pos.end;
    spans.push([node.prefix ? "string" : "xml", start, end]);
    const code = node.args?.[i];
    if (!code) return;
    if (node.prefix) spans.push(["interpolation", end, end + (text[end + 1] === "{" ? 2 : 1)]);
    else if (text[end] === "{") spans.push(["interpolation", end, end + 1]);
    collect(text, code, spans);
    const next = parts[i + 1].pos.start;
    if (text[next - 1] === "}") spans.push(["interpolation", next - 1, next]);
  });
}

/**
 * Marks the comments and the words between two leaves.
 * @param {string} gap
 * @param {number} offset
 * @param {import("./protocol.cjs").Mark} mark
 * @returns {void}
 */
function markGap(gap, offset, mark) {
  const next = /(?:\/\/|^#!).*|\/\*|\w+/g;
  for (let found; (found = next.exec(gap)); ) {
    if (found[0] === "/*") {
      for (let depth = 1; depth > 0 && next.lastIndex < gap.length; ) {
        const pair = gap.slice(next.lastIndex, next.lastIndex + 2);
        const step = Number(pair === "/*") - Number(pair === "*/");
        depth += step;
        next.lastIndex += step ? 2 : 1;
      }
    }
    const label = /^\w/.test(found[0]) ? (found[0] === "_" ? "wildcard" : "keyword") : "comment";
    mark(label, offset + found.index, offset + next.lastIndex);
  }
}

serve((text, mark) => {
  /** @type {Span[]} */
  const spans = [];
  collect(text, parse(text), spans);
  let at = 0;
  for (const [label, start, end] of spans.sort((a, b) => a[1] - b[1])) {
    if (start < at || start === end) continue; // the tree holds some names twice, and some that are only implied
    markGap(text.slice(at, start), at, mark);
    mark(label, start, end);
    at = end;
  }
  markGap(text.slice(at), at, mark);
});
