// Loads a module of a pinned package with changes, where its lexer has no other way to tell of positions.
"use strict";
const fs = require("node:fs");
const { createRequire } = require("node:module");

/**
 * @param {string} path
 * @param {[string, string][]} additions a text of the module, and code to put after it wherever it stands
 * @param {(...values: never[]) => void} report what that code can call
 * @returns {unknown} the module's exports
 */
exports.load = function (path, additions, report) {
  let source = fs.readFileSync(path, "utf8");
  for (const [text, code] of additions) {
    if (!source.includes(text)) throw new ReferenceError(`${path} does not hold ${text}`);
    source = source.replaceAll(text, `${text} ${code};`);
  }
  const loaded = { exports: {} };
  new Function("require", "module", "exports", "__filename", "report", source)(createRequire(path), loaded, loaded.exports, path, report);
  return loaded.exports;
};
