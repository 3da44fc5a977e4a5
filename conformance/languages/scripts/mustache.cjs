// Labels Mustache with the parser of mustache.js.
"use strict";
const Mustache = require("mustache");
const { serve } = require("./protocol.cjs");

serve((text, mark) => {
  let [open, close] = ["{{", "}}"];
  let done = 0;
  /** @type {(label: string, start: number, end: number) => void} */
  const markAfterHost = (label, start, end) => {
    mark("host", done, start);
    mark(label, start, (done = end));
  };
  /** @type {(label: string, start: number, end: number) => void} */
  const markTag = (label, start, end) => {
    const [, before, name] = /^(\s*[#^/>&{$<]?\s*)(.*?)[\s}]*$/s.exec(text.slice(start + open.length, end - close.length)) ?? [];
    const nameStart = start + open.length + before.length;
    markAfterHost("marks", start, nameStart);
    markAfterHost(label, nameStart, nameStart + name.length);
    markAfterHost("marks", done, end);
  };
  /** @type {(spans: import("mustache").Span[]) => void} */
  const walk = (spans) => {
    for (const [type, value, start, end, children, endTag] of spans) {
      if (type === "!") markAfterHost("comment", start, end);
      else if (type === "=") {
        markAfterHost("marks", start, end);
        [open, close] = value.split(/\s+/);
      } else if (type === "#" || type === "^") {
        markTag("section", start, end);
        walk(children);
        markTag("section", endTag, text.indexOf(close, endTag + open.length) + close.length);
      } else if (type !== "text") markTag("tag-name", start, end);
    }
  };
  walk(Mustache.parse(text));
  mark("host", done, text.length);
});
