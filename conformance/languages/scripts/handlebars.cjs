// Labels Handlebars with the lexer of its parser.
"use strict";
const { parser, parseWithoutProcessing } = require("@handlebars/parser");
const { serve } = require("./protocol.cjs");

/** @type {Record<string, string | undefined>} */
const labels = { COMMENT: "comment", STRING: "string", NUMBER: "number", BOOLEAN: "builtin", NULL: "builtin", UNDEFINED: "builtin", DATA: "sigil" };

// One token of the lexer can hold marks and a word, as {{else}} and {{{{/raw}}}} do.
const parts = /(?<mark>\{\{+~?[{#/^>&*]*|\}?~?\}\}+)|(?<keyword>[^\s{}~|^]+)/g;

serve((text, mark) => {
  parseWithoutProcessing(text);
  const { lexer } = parser;
  lexer.setInput(text, parser.yy);
  for (let end = 0, previous = ""; end < text.length; ) {
    const code = lexer.lex();
    const type = parser.terminals_[code] ?? String(code);
    let start = end;
    end = text.length - lexer._input.length;
    if (type !== "CONTENT") start += /^\s*/.exec(text.slice(start, end))?.[0].length ?? 0;
    const label = labels[type];
    if (type === "CONTENT") mark("host", start, end);
    else if (label) mark(label, start, end);
    else if (type === "ID") mark(/^OPEN_(BLOCK|ENDBLOCK|INVERSE|PARTIAL_BLOCK|RAW_BLOCK|INVERSE_CHAIN)$/.test(previous) ? "block" : "word", start, end);
    else if (type === "SEP") mark("sigil", start, end);
    else if (/^(OPEN|CLOSE|END|INVERSE)(?!_SEXPR|_ARRAY)/.test(type)) {
      for (const found of text.slice(start, end).matchAll(parts)) {
        mark(found.groups?.mark ? "mark" : "keyword", start + found.index, start + found.index + found[0].length);
      }
    }
    previous = type;
  }
});
