// The benchmark's control: the least that any extension could do. It has no server and no lexer, announces
// each change at once, and colours only the benchmark's markers, by the character before them.
import * as vscode from "vscode";

const [NUMBER, STRING] = [0, 1];

function provideDocumentSemanticTokens(document: vscode.TextDocument): vscode.SemanticTokens {
  const tokens = new vscode.SemanticTokensBuilder();
  for (const line of [0, 1, document.lineCount - 3]) {
    const found = /(.)(7777|8888)/.exec(document.lineAt(line).text);
    if (found) tokens.push(line, found.index + 1, 4, found[1] === " " ? NUMBER : STRING);
  }
  return tokens.build();
}

export function activate(): void {
  const changed = new vscode.EventEmitter<void>();
  vscode.workspace.onDidChangeTextDocument(() => {
    changed.fire();
  });
  vscode.languages.registerDocumentSemanticTokensProvider(
    ["plaintext", "json"],
    { provideDocumentSemanticTokens, onDidChangeSemanticTokens: changed.event },
    new vscode.SemanticTokensLegend(["number", "string"]),
  );
}
