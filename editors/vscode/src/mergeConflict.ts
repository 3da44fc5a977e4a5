// Offers, once, to turn off what makes colours lag in a very large file.
//
// After each change, VS Code's Merge Conflict extension joins all of a document's lines. No other
// extension runs meanwhile, and that begins before any answer to the change can reach the window.
import * as vscode from "vscode";
import type { Documents } from "./documents.ts";

// Joining this many takes about as long as a key's colour does without it.
const MANY_LINES = 300_000;
const FEATURES = ["decorators.enabled", "codeLens.enabled"];
const OFFERED = "offeredToTurnOffMergeConflict";

const configuration = (): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration("merge-conflict");

const isAtWork = (): boolean =>
  vscode.extensions.getExtension("vscode.merge-conflict") !== undefined &&
  FEATURES.some((feature) => configuration().get(feature));

async function offer(): Promise<void> {
  const [everywhere, here] = ["Turn Off", "Turn Off in This Workspace"];
  const choice = await vscode.window.showInformationMessage(
    "lexls: colours lag in a file this large, because VS Code's Merge Conflict extension rereads all of it after " +
      "each key. Turn off that extension's highlights and Accept links, in all files? The merge editor stays.",
    everywhere,
    ...(vscode.workspace.workspaceFolders ? [here] : []),
    "Leave On",
  );
  if (choice === everywhere || choice === here) {
    for (const feature of FEATURES) await configuration().update(feature, false, choice === everywhere);
  }
}

export function offerRemedyForLag(documents: Documents, state: vscode.Memento): vscode.Disposable {
  return vscode.workspace.onDidChangeTextDocument(({ document }) => {
    if (document.lineCount > MANY_LINES && documents.isOpen(document) && !state.get(OFFERED) && isAtWork()) {
      void state.update(OFFERED, true);
      offer().catch((error: unknown) => {
        void vscode.window.showErrorMessage(`lexls: the settings were not changed: ${(error as Error).message}`);
      });
    }
  });
}
