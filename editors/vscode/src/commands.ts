// "Inspect Token" and "New Grammar".
import { execFile } from "node:child_process";
import * as os from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";
import type { Documents } from "./documents.ts";
import type { Program } from "./program.ts";
import { inspectRequest, type Token } from "./protocol.ts";
import type { Server } from "./server.ts";

function describe(token: Token): vscode.QuickPickItem[] {
  const { rule, start, end, lookahead } = token;
  const facts = {
    kind: token.kind,
    class: token.class || "none",
    mode: `${token.mode}, in ${token.language}`,
    rule: rule ? `${vscode.workspace.asRelativePath(rule.file)}:${rule.line}` : "none",
    bytes: `${start} to ${end}`,
    lookahead: `${lookahead} (${lookahead - end} past its end)`,
    ...(token.problem ? { invalid: token.problem } : {}),
  };
  return Object.entries(facts).map(([label, description]) => ({ label, description }));
}

export async function inspectToken(server: Server, documents: Documents): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!server.client || !editor || !documents.isOpen(editor.document)) {
    void vscode.window.showWarningMessage(`lexls: ${server.problem ?? "no grammar is in use for this file."}`);
    return;
  }
  const token = await server.client.sendRequest(inspectRequest, {
    textDocument: { uri: editor.document.uri.toString() },
    position: server.client.code2ProtocolConverter.asPosition(editor.selection.active),
  });
  if (!token) {
    void vscode.window.showWarningMessage("lexls: there is no token here.");
    return;
  }
  // A built-in grammar is inside the program, and has no file to open.
  const rule = token.rule && path.isAbsolute(token.rule.file) ? token.rule : undefined;
  const picked = await vscode.window.showQuickPick(describe(token), {
    title: `Token ${JSON.stringify(token.text)}`,
    placeHolder: rule ? "Choose the rule to open it" : "",
  });
  if (picked?.label === "rule" && rule) {
    const selection = new vscode.Range(rule.line - 1, 0, rule.line - 1, 0);
    await vscode.window.showTextDocument(vscode.Uri.file(rule.file), { selection });
  }
}

export async function newGrammar(program: Program): Promise<void> {
  const name = await vscode.window.showInputBox({ title: "New Grammar", prompt: "The language's name, such as calc" });
  if (!name) {
    return;
  }
  const active = vscode.window.activeTextEditor?.document.uri;
  const folders = [active && vscode.workspace.getWorkspaceFolder(active), ...(vscode.workspace.workspaceFolders ?? [])];
  const folder = folders.find((candidate) => candidate?.uri.scheme === "file");
  const args = ["new", "--format", "json", ...(folder ? [] : ["--user"]), "--", name];
  try {
    const { stdout } = await promisify(execFile)(program.path, args, { cwd: folder?.uri.fsPath ?? os.homedir() });
    const written = JSON.parse(stdout) as { grammar: string; sample: string };
    await vscode.window.showTextDocument(vscode.Uri.file(written.grammar), { preview: false });
    await vscode.window.showTextDocument(vscode.Uri.file(written.sample), { viewColumn: vscode.ViewColumn.Beside });
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    void vscode.window.showErrorMessage(stderr?.match(/.+/)?.[0] ?? `lexls: ${message}`);
  }
}
