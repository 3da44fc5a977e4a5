// The status bar item that names the grammar in use.
import * as vscode from "vscode";
import type { Documents, Verdict } from "./documents.ts";
import type { Server } from "./server.ts";

interface Look {
  text: string;
  tooltip: string;
  command: string | vscode.Command;
}

const openSetting = { title: "Settings", command: "workbench.action.openSettings", arguments: ["lexls.languages"] };

function look(problem: string | undefined, verdict: Verdict | undefined): Look | undefined {
  if (problem !== undefined) {
    return { text: "$(error) lexls", tooltip: `lexls: ${problem}`, command: "lexls.restart" };
  }
  if (!verdict?.language) {
    return undefined;
  }
  const { name, origin, file, error } = verdict.language;
  if (verdict.off) {
    const cause = verdict.off === "setting" ? "is left to a richer server" : "has another extension's colours";
    return {
      text: "lexls: off",
      tooltip: `This file ${cause}. The setting lexls.languages decides.`,
      command: openSetting,
    };
  }
  if (error) {
    return {
      text: `$(warning) lexls: ${name}`,
      tooltip: `The saved grammar is not in use: ${error}`,
      command: "lexls.inspect",
    };
  }
  return {
    text: `lexls: ${name}`,
    tooltip: `Highlighted by ${file ?? `the ${origin} grammar`}`,
    command: "lexls.inspect",
  };
}

export function showStatus(server: Server, documents: Documents): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("grammar", vscode.StatusBarAlignment.Right, 100);
  item.name = "lexls Grammar";
  const update = (): void => {
    const document = vscode.window.activeTextEditor?.document;
    const wanted = look(server.problem, document && documents.verdict(document));
    if (wanted) {
      Object.assign(item, wanted).show();
    } else {
      item.hide();
    }
  };
  const events = [server.onDidChange, documents.onDidReview, vscode.window.onDidChangeActiveTextEditor];
  return vscode.Disposable.from(item, ...events.map((event) => event(update)));
}
