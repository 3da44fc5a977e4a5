// Files that the tests open, and the colours that the default themes give their scopes.
import * as fs from "node:fs";

export const read = (name: string): string =>
  fs.readFileSync(new URL(`../../../testdata/editors/${name}`, import.meta.url), "utf8");

export const grammar = read("calc.lexls");
export const go = read("main.go.txt");

const rgb = (hex: number): string => `rgb(${hex >> 16}, ${(hex >> 8) & 255}, ${hex & 255})`;

export const dark = {
  plain: rgb(0xd4d4d4),
  keyword: rgb(0xc586c0),
  storage: rgb(0x569cd6),
  number: rgb(0xb5cea8),
  string: rgb(0xce9178),
  comment: rgb(0x6a9955),
  escape: rgb(0xd7ba7d),
  function: rgb(0xdcdcaa),
  type: rgb(0x4ec9b0),
  constant: rgb(0x4fc1ff),
  label: rgb(0xc8c8c8),
  attribute: rgb(0x9cdcfe),
  punctuation: rgb(0x808080),
  error: rgb(0xf44747),
};

export const light = { keyword: rgb(0xaf00db), number: rgb(0x098658), string: rgb(0xa31515) };

/** An extension that stands for a richer server: in these languages it calls the first 7 characters a type. */
export function richerExtension(languages: string[]): Record<string, string> {
  const manifest = {
    name: "richer",
    publisher: "test",
    version: "1.0.0",
    engines: { vscode: "^1.91.0" },
    main: "main.js",
    activationEvents: ["*"],
    contributes: { commands: [{ command: "richer.again", title: "Register Richer Again" }] },
  };
  const main = `
    const vscode = require("vscode");
    const register = () => vscode.languages.registerDocumentSemanticTokensProvider(
      ${JSON.stringify(languages)},
      { provideDocumentSemanticTokens: (document) => {
        if (document.getText().length > 100000) throw new Error("too large");
        return new vscode.SemanticTokens(Uint32Array.of(0, 0, 7, 0, 0));
      } },
      new vscode.SemanticTokensLegend(["type"]));
    exports.activate = () => { register(); vscode.commands.registerCommand("richer.again", register); };`;
  return { "test.richer-1.0.0/package.json": JSON.stringify(manifest), "test.richer-1.0.0/main.js": main };
}
