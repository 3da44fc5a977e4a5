// Labels the marks of EJS, its comments, and the ranges of code and of the host's text.
"use strict";
const ejs = require("ejs");
const { serve } = require("./protocol.cjs");

serve((text, mark) => {
  const template = new ejs.Template(text);
  /** @type {Record<string, string | undefined>} */
  const labels = { eval: "code", escaped: "code", raw: "code", comment: "comment" };
  let at = 0;
  for (const piece of template.parseTemplateText()) {
    const before = labels[template.mode ?? ""];
    template.scanLine(piece);
    const after = labels[template.mode ?? ""];
    let label = before ?? "host";
    if (piece === "<%%" || piece === "%%>") label = "escape";
    else if (before !== after) label = (before ?? after) === "comment" ? "comment" : "mark";
    mark(label, at, (at += piece.length));
  }
  if (labels[template.mode ?? ""]) throw new SyntaxError("a tag is open");
});
