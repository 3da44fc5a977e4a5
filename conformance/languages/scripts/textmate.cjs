// Labels comments and strings as the TextMate grammar named by the argument does.
"use strict";
const fs = require("node:fs");
const path = require("node:path");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");
const { serve } = require("./protocol.cjs");

/**
 * @param {string} id
 * @returns {textmate.IRawGrammar}
 */
function read(id) {
  const folder = (require.resolve.paths("tm-grammars") ?? []).map((modules) => path.join(modules, "tm-grammars")).find(fs.existsSync);
  return JSON.parse(fs.readFileSync(path.join(folder ?? "", "grammars", id + ".json"), "utf8"));
}

/**
 * The label of the innermost scope that decides, or "" for code.
 * @param {string[]} scopes from the outermost
 * @returns {string}
 */
function label(scopes) {
  let found = "";
  for (const scope of scopes.slice(1)) {
    if (/^comment\b/.test(scope)) found = "comment";
    else if (/^string\.(unquoted(?!\.heredoc)|other\b(?!\.quoted))|^constant\.character\b(?!\.escape)/.test(scope)) found = "unjudged";
    else if (/^string\b/.test(scope)) found = "string";
    else if (/^constant\.character\.escape/.test(scope)) found ||= "unjudged";
    else if (/^punctuation\.definition\.(string|comment)/.test(scope)) found ||= "unjudged";
    // Tags in a comment and code in a string are coloured in too many ways to compare.
    else if (found) found = "unjudged";
  }
  return found;
}

/** @returns {Promise<void>} */
async function main() {
  const source = read(process.argv[2]);
  await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => (scope === source.scopeName ? source : null),
  });
  const grammar = /** @type {textmate.IGrammar} */ (await registry.loadGrammar(source.scopeName));
  serve((text, mark) => {
    let state = textmate.INITIAL;
    let open = { label: "", start: 0 };
    /** @type {(next: string, at: number) => void} */
    const change = (next, at) => {
      if (next === open.label) return;
      if (open.label) mark(open.label, open.start, at);
      open = { label: next, start: at };
    };
    for (const { 0: line, index } of text.matchAll(/^.*$/gm)) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      for (const token of tokens) change(label(token.scopes), index + Math.min(token.startIndex, line.length));
      change("", index + line.length);
      state = ruleStack;
    }
  });
}

main();
