// Decides which documents lexls highlights, and keeps the server's copies of those up to date.
import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { originalLanguage } from "./packages.ts";
import { languageRequest, type Language } from "./protocol.ts";
import type { Server } from "./server.ts";

// Beside those of the workspace's folders. Others, such as the output panel's, hold no source text.
const SCHEMES = ["file", "untitled", "git", "vscode-notebook-cell"];
// This much of a text's two ends has a say in its language.
const HEAD_LENGTH = 8192;
const TAIL_LENGTH = 1024;

export interface Verdict {
  language: Language | null;
  /** Why a known language is left alone. */
  off?: "setting" | "other extension";
  /** Whether another extension's tokens would be preferred. */
  givesWay?: boolean;
}

function holdsSource({ uri: { scheme } }: vscode.TextDocument): boolean {
  return SCHEMES.includes(scheme) || (vscode.workspace.workspaceFolders ?? []).some(({ uri }) => uri.scheme === scheme);
}

function excerpt(document: vscode.TextDocument): string {
  const length = document.offsetAt(new vscode.Position(document.lineCount, 0));
  const slice = (start: number, end: number): string =>
    document.getText(new vscode.Range(document.positionAt(start), document.positionAt(end)));
  const head = Math.min(length, HEAD_LENGTH);
  return (slice(0, head) + slice(Math.max(head, length - TAIL_LENGTH), length)).toWellFormed();
}

/** The entry of `lexls.languages` for this document, with its size taken into account. */
function chosenBySetting(document: vscode.TextDocument): boolean | undefined {
  const languages = vscode.workspace.getConfiguration("lexls", document).get<Record<string, unknown>>("languages");
  const choice = languages?.[originalLanguage(document)];
  if (typeof choice === "number") {
    return document.offsetAt(new vscode.Position(document.lineCount, 0)) > choice;
  }
  return typeof choice === "boolean" ? choice : undefined;
}

export class Documents {
  private readonly verdicts = new Map<vscode.TextDocument, Verdict>();
  private readonly open = new Set<vscode.TextDocument>();
  /** The server that has the documents in `open`. */
  private client: LanguageClient | undefined;
  private reviews = Promise.resolve();
  private readonly subscriptions: vscode.Disposable[];

  private readonly reviewed = new vscode.EventEmitter<vscode.TextDocument>();
  /** Fires when a document's verdict or grammar may have changed. */
  readonly onDidReview = this.reviewed.event;

  constructor(
    private readonly server: Server,
    private readonly hasOtherProvider: (document: vscode.TextDocument) => Promise<boolean>,
  ) {
    this.subscriptions = [
      server.onDidChange(() => {
        this.reviewAll();
      }),
      vscode.window.onDidChangeVisibleTextEditors((editors) => {
        for (const { document } of editors) {
          if (!this.verdicts.has(document)) this.review(document);
        }
      }),
      // A change of language closes the document and opens it again.
      vscode.workspace.onDidOpenTextDocument((document) => {
        if (vscode.window.visibleTextEditors.some((editor) => editor.document === document)) this.review(document);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.verdicts.delete(document);
        this.close(document);
      }),
      vscode.workspace.onDidChangeTextDocument((event) => {
        this.sendChanges(event);
      }),
      vscode.workspace.onDidSaveTextDocument((document) => {
        this.notify("didSave", document);
        // Its text may now tell its language, or have grown past the size in the setting.
        if (this.verdicts.has(document)) this.review(document);
      }),
    ];
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  verdict(document: vscode.TextDocument): Verdict | undefined {
    return this.verdicts.get(document);
  }

  isOpen(document: vscode.TextDocument): boolean {
    return this.open.has(document);
  }

  reviewAll(): void {
    if (this.client !== this.server.client) {
      this.client = this.server.client;
      this.open.clear();
      this.verdicts.clear();
    }
    const visible = vscode.window.visibleTextEditors.map((editor) => editor.document);
    for (const document of new Set([...visible, ...this.verdicts.keys()])) {
      this.review(document);
    }
  }

  /** Reviews take turns, so that the latest verdict is the one that stays. */
  review(document: vscode.TextDocument): void {
    this.reviews = this.reviews.then(async () => {
      const client = this.client;
      if (!client || !holdsSource(document)) {
        return;
      }
      const verdict = await this.judge(client, document).catch(() => undefined);
      if (verdict && client === this.client && !document.isClosed) {
        this.apply(document, verdict);
      }
    });
  }

  private async judge(client: LanguageClient, document: vscode.TextDocument): Promise<Verdict> {
    const text = excerpt(document);
    const language = await client.sendRequest(languageRequest, {
      textDocument: { uri: document.uri.toString() },
      languageId: originalLanguage(document),
      text,
      firstLine: text.split(/\r?\n/, 1)[0] ?? "", // all that an older server knows
    });
    const chosen = chosenBySetting(document);
    if (language && chosen === false) {
      return { language, off: "setting" };
    }
    const givesWay = language?.origin === "built-in" && chosen === undefined;
    // Asked for every language, since the answer is remembered for documents that do give way.
    if (language && (await this.hasOtherProvider(document)) && givesWay) {
      return { language, off: "other extension" };
    }
    return { language, givesWay };
  }

  private apply(document: vscode.TextDocument, verdict: Verdict): void {
    this.verdicts.set(document, verdict);
    if (!verdict.language || verdict.off) {
      this.close(document);
    } else if (!this.open.has(document)) {
      this.open.add(document);
      const [languageId, version] = [originalLanguage(document), document.version];
      this.notify("didOpen", document, { languageId, version, text: document.getText().toWellFormed() });
    }
    this.reviewed.fire(document);
  }

  private close(document: vscode.TextDocument): void {
    this.notify("didClose", document);
    this.open.delete(document);
  }

  private sendChanges({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (this.client && contentChanges.length > 0) {
      const convert = this.client.code2ProtocolConverter;
      const changes = contentChanges.map(({ range, text }) => ({
        range: convert.asRange(range),
        text: text.toWellFormed(),
      }));
      this.notify("didChange", document, { version: document.version }, { contentChanges: changes });
    }
  }

  private notify(method: string, document: vscode.TextDocument, fields: object = {}, more: object = {}): void {
    if (this.open.has(document)) {
      const params = { textDocument: { uri: document.uri.toString(), ...fields }, ...more };
      // Sending fails only when the server is gone, which Server reports.
      this.client?.sendNotification(`textDocument/${method}`, params).catch(() => undefined);
    }
  }
}
