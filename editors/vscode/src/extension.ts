import * as vscode from "vscode";
import { Colours } from "./colours.ts";
import { inspectToken, newGrammar } from "./commands.ts";
import { Editing } from "./editing.ts";
import { offerRemedyForLag } from "./mergeConflict.ts";
import { grammarPath } from "./packages.ts";
import { Program } from "./program.ts";
import { Server } from "./server.ts";
import { showStatus } from "./status.ts";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("lexls", { log: true });
  const program = new Program(context);
  const server = new Server(program, log);
  const colours = new Colours(server);
  const { documents } = colours;
  const launch = (): string => JSON.stringify([program.path, grammarPath()]);
  let launched = launch();
  const followProgram = (): void => {
    if (launched !== launch()) void server.restart();
    launched = launch();
  };
  context.subscriptions.push(
    log,
    colours,
    new Editing(server, documents),
    showStatus(server, documents),
    offerRemedyForLag(documents, context.globalState),
    vscode.commands.registerCommand("lexls.inspect", () => inspectToken(server, documents)),
    vscode.commands.registerCommand("lexls.newGrammar", () => newGrammar(program)),
    vscode.commands.registerCommand("lexls.restart", () => server.restart()),
    vscode.extensions.onDidChange(followProgram),
    vscode.workspace.onDidGrantWorkspaceTrust(followProgram),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration("lexls.path")) followProgram();
      if (event.affectsConfiguration("lexls.diagnostics")) server.sendSettings();
      if (["lexls.languages", "lexls.editing"].some((name) => event.affectsConfiguration(name))) documents.reviewAll();
    }),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
