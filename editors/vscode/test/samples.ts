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

/** A Jupyter notebook with a cell in each language. */
export function notebook(sources: Record<string, string>): string {
  const cells = Object.entries(sources).map(([languageId, source]) => {
    return { cell_type: "code", metadata: { vscode: { languageId } }, outputs: [], source };
  });
  return JSON.stringify({ nbformat: 4, nbformat_minor: 4, metadata: {}, cells });
}

/** The files of an extension that is always active. */
export function extension(name: string, main: string, manifest: object = {}): Record<string, string> {
  const usual = { name, publisher: "test", version: "1.0.0", engines: { vscode: "^1.91.0" }, main: "main.js" };
  return {
    [`test.${name}-1.0.0/package.json`]: JSON.stringify({ ...usual, activationEvents: ["*"], ...manifest }),
    [`test.${name}-1.0.0/main.js`]: main,
  };
}

/**
 * An extension that stands for a richer server: in these languages it calls the first 7 characters a type.
 * Its command registers it again, and for the `late` languages too.
 */
export function richerExtension(languages: string[], late: string[]): Record<string, string> {
  const main = `
    const vscode = require("vscode");
    const register = (languages) => vscode.languages.registerDocumentSemanticTokensProvider(
      languages,
      { provideDocumentSemanticTokens: (document) => {
        if (document.getText().length > 100000) throw new Error("too large");
        return new vscode.SemanticTokens(Uint32Array.of(0, 0, 7, 0, 0));
      } },
      new vscode.SemanticTokensLegend(["type"]));
    exports.activate = () => {
      register(${JSON.stringify(languages)});
      vscode.commands.registerCommand("richer.again", () => { register(${JSON.stringify([...languages, ...late])}); });
    };`;
  const commands = [{ command: "richer.again", title: "Register Richer Again" }];
  return extension("richer", main, { contributes: { commands } });
}

/** An extension that shows this machine's files under the scheme "virtual". */
export function virtualFiles(): Record<string, string> {
  const main = `
    const vscode = require("vscode"), fs = require("fs");
    const type = (entry) => entry.isDirectory() ? vscode.FileType.Directory : vscode.FileType.File;
    const found = (uri) => { if (fs.existsSync(uri.path)) return uri.path; throw vscode.FileSystemError.FileNotFound(uri); };
    const refuse = (uri) => { throw vscode.FileSystemError.NoPermissions(uri); };
    exports.activate = () => vscode.workspace.registerFileSystemProvider("virtual", {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => {}),
      stat: (uri) => ({ type: type(fs.statSync(found(uri))), ctime: 0, mtime: 0, size: 0 }),
      readDirectory: (uri) => fs.readdirSync(found(uri), { withFileTypes: true }).map((entry) => [entry.name, type(entry)]),
      readFile: (uri) => fs.readFileSync(found(uri)),
      writeFile: refuse, createDirectory: refuse, delete: refuse, rename: refuse,
    }, { isCaseSensitive: true });`;
  return extension("virtual", main, { activationEvents: ["onFileSystem:virtual"] });
}
