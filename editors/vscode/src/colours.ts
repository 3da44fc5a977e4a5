// Gives VS Code the tokens, as soon as its API allows.
//
// After a key, VS Code waits at least 300 ms before it asks a provider for a document's tokens, and
// 100 ms for a range's. But it asks at once when a document provider says that its tokens changed.
// So this is a document provider that says so after each key and scroll, and answers with only the
// tokens around what is visible, which costs the same in a file of any size.
import * as vscode from "vscode";
import { SemanticTokensRangeRequest, type LanguageClient } from "vscode-languageclient/node";
import { Documents } from "./documents.ts";
import type { Server } from "./server.ts";
import { join } from "./tokens.ts";
import { rangesToPaint } from "./viewport.ts";

// Characters painted above and below the screen: some pages to scroll into, and most of the minimap.
const MARGIN = 8000;

/** The legend of the provider that VS Code would ask first. */
function foremostLegend(document: vscode.TextDocument): Thenable<vscode.SemanticTokensLegend | undefined> {
  return vscode.commands
    .executeCommand<vscode.SemanticTokensLegend | undefined>("vscode.provideDocumentSemanticTokensLegend", document.uri)
    .then(undefined, () => undefined); // the document has closed
}

/** What a provider's selector usually names. */
const selection = (document: vscode.TextDocument): string => `${document.uri.scheme}:${document.languageId}`;

export class Colours implements vscode.DocumentSemanticTokensProvider {
  readonly documents: Documents;

  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeSemanticTokens = this.changed.event;

  private legend = new vscode.SemanticTokensLegend([]);
  /** By language id. Other languages get no provider, which would hide weaker ones even by answering null. */
  private readonly registrations = new Map<string, vscode.Disposable>();
  /** The schemes and languages in which another provider was seen. Once lexls is ahead, it cannot see one. */
  private readonly contested = new Set<string>();
  private readonly painted = new WeakMap<vscode.TextDocument, { version: number; ranges: vscode.Range[] }>();
  private readonly subscriptions: { dispose(): unknown }[];

  constructor(private readonly server: Server) {
    this.documents = new Documents(server, (document) => this.hasOtherProvider(document));
    this.subscriptions = [
      this.documents,
      this.documents.onDidReview((document) => {
        this.onReview(document);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        this.repaintIfStale(document);
      }),
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        this.repaintIfStale(textEditor.document);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        this.repaintIfStale(textEditor.document);
      }),
      vscode.window.onDidChangeVisibleTextEditors((editors) => {
        for (const { document } of editors) this.repaintIfStale(document);
      }),
    ];
  }

  dispose(): void {
    for (const item of [...this.subscriptions, ...this.registrations.values()]) item.dispose();
  }

  async provideDocumentSemanticTokens(document: vscode.TextDocument): Promise<vscode.SemanticTokens | null> {
    const client = this.server.client;
    if (!client && this.server.problem === undefined && this.painted.has(document)) {
      throw new vscode.CancellationError(); // keeps the old colours through a restart
    }
    if (!client || !this.documents.isOpen(document)) {
      this.painted.delete(document);
      return null;
    }
    try {
      return await this.fetch(client, document);
    } catch {
      throw new vscode.CancellationError();
    }
  }

  private async fetch(client: LanguageClient, document: vscode.TextDocument): Promise<vscode.SemanticTokens> {
    const { version } = document;
    const ranges = rangesToPaint(document, MARGIN);
    const textDocument = { uri: document.uri.toString() };
    const answers = await Promise.all(
      ranges.map(async (range) => {
        const params = { textDocument, range: client.code2ProtocolConverter.asRange(range) };
        return (await client.sendRequest(SemanticTokensRangeRequest.type, params))?.data ?? [];
      }),
    );
    this.painted.set(document, { version, ranges });
    // VS Code puts off a change that is announced while it waits for this answer, so announce it again after.
    setTimeout(() => {
      this.repaintIfStale(document);
      void this.settlePrecedence(document);
    });
    // VS Code moves these tokens past any edits that came meanwhile.
    return new vscode.SemanticTokens(join(answers));
  }

  private repaintIfStale(document: vscode.TextDocument): void {
    if (!this.documents.isOpen(document)) {
      return;
    }
    const painted = this.painted.get(document);
    const covered = (range: vscode.Range): boolean => painted?.ranges.some((done) => done.contains(range)) === true;
    if (painted?.version !== document.version || !rangesToPaint(document, MARGIN / 2).every(covered)) {
      this.changed.fire();
    }
  }

  private onReview(document: vscode.TextDocument): void {
    const legend = this.server.client?.initializeResult?.capabilities.semanticTokensProvider?.legend;
    if (legend && !this.isOurs(legend)) {
      this.legend = new vscode.SemanticTokensLegend(legend.tokenTypes, legend.tokenModifiers);
      for (const language of [...this.registrations.keys()]) this.register(language);
    }
    if (this.documents.isOpen(document) && !this.registrations.has(document.languageId)) {
      this.register(document.languageId);
    }
    if (this.registrations.has(document.languageId)) {
      this.changed.fire();
      void this.settlePrecedence(document);
    }
  }

  private register(language: string): void {
    const old = this.registrations.get(language);
    this.registrations.set(
      language,
      vscode.languages.registerDocumentSemanticTokensProvider({ language }, this, this.legend),
    );
    old?.dispose();
  }

  private isOurs({ tokenTypes, tokenModifiers }: { tokenTypes: string[]; tokenModifiers: string[] }): boolean {
    return (
      [...tokenTypes, ...tokenModifiers].join() === [...this.legend.tokenTypes, ...this.legend.tokenModifiers].join()
    );
  }

  private async isBehind(document: vscode.TextDocument): Promise<boolean> {
    const legend = await foremostLegend(document);
    const behind = legend !== undefined && !this.isOurs(legend);
    if (behind) this.contested.add(selection(document));
    return behind;
  }

  private async hasOtherProvider(document: vscode.TextDocument): Promise<boolean> {
    const hidden = this.registrations.has(document.languageId) && this.contested.has(selection(document));
    return (await this.isBehind(document)) || hidden;
  }

  /** The provider that registered last wins, so when another comes, lexls registers again or gives way. */
  private async settlePrecedence(document: vscode.TextDocument): Promise<void> {
    if (!this.documents.isOpen(document) || !(await this.isBehind(document))) {
      return;
    }
    if (this.documents.verdict(document)?.givesWay) {
      this.documents.review(document);
    } else if (this.documents.isOpen(document)) {
      this.register(document.languageId);
      this.documents.reviewAll();
    }
  }
}
