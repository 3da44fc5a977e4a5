// Comments, closing brackets and the outline, for the languages that lexls alone supports.
import * as vscode from "vscode";
import { DocumentSymbolRequest, type SymbolInformation } from "vscode-languageclient/node";
import { Brackets } from "./brackets.ts";
import type { Documents } from "./documents.ts";
import { idFor, isOnlyOurs, OWN_LANGUAGE } from "./packages.ts";
import { traitsRequest, type Traits } from "./protocol.ts";
import type { Server } from "./server.ts";

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** It lists no `brackets`: VS Code would match those in strings too, which it knows only from a TextMate grammar. */
function configuration({ lineComment, blockComment, brackets, quotes }: Traits): vscode.LanguageConfiguration {
  const marks = brackets.filter(([open]) => !/[\p{L}\d]/u.test(open));
  const { Indent, IndentOutdent } = vscode.IndentAction;
  return {
    comments: { ...(lineComment && { lineComment }), ...(blockComment && { blockComment }) },
    brackets: [],
    autoClosingPairs: [...marks.map(([open, close]) => ({ open, close })), ...quotes.map((q) => ({ open: q, close: q }))],
    onEnterRules: marks.flatMap(([open, close]) => {
      const beforeText = new RegExp(`${escaped(open)}\\s*$`);
      return [
        { beforeText, afterText: new RegExp(`^\\s*${escaped(close)}`), action: { indentAction: IndentOutdent } },
        { beforeText, action: { indentAction: Indent } },
      ];
    }),
  };
}

export class Editing implements vscode.DocumentSymbolProvider {
  private readonly brackets: Brackets;
  /** A document that is plain text again after this was made so by the user. */
  private readonly adopted = new WeakSet<vscode.TextDocument>();
  /** By language id. */
  private readonly outlines = new Map<string, vscode.Disposable>();
  /** That of the active editor: one language id may stand for many grammars. */
  private configured: { key: string; registration: vscode.Disposable } | undefined;
  private turn = 0;
  private readonly subscriptions: { dispose(): unknown }[];

  constructor(
    private readonly server: Server,
    private readonly documents: Documents,
  ) {
    this.brackets = new Brackets(server);
    this.subscriptions = [
      this.brackets,
      documents.onDidReview((document) => {
        this.adopt(document);
        if (document === vscode.window.activeTextEditor?.document) void this.followEditor();
      }),
      vscode.window.onDidChangeActiveTextEditor(() => this.followEditor()),
    ];
  }

  dispose(): void {
    this.configured?.registration.dispose();
    vscode.Disposable.from(...this.subscriptions, ...this.outlines.values()).dispose();
  }

  async provideDocumentSymbols(
    document: vscode.TextDocument,
    cancel: vscode.CancellationToken,
  ): Promise<vscode.SymbolInformation[] | undefined> {
    const { client } = this.server;
    if (!client || !this.ownGrammar(document)) {
      return undefined;
    }
    const params = { textDocument: { uri: document.uri.toString() } };
    const symbols = await client.sendRequest(DocumentSymbolRequest.type, params, cancel).catch(() => null);
    return client.protocol2CodeConverter.asSymbolInformations(symbols as SymbolInformation[] | null);
  }

  /** The name of the document's grammar, if that is in use, is not built in, and may give more than colours. */
  private ownGrammar(document: vscode.TextDocument): string | undefined {
    const language = this.documents.verdict(document)?.language;
    const wanted = vscode.workspace.getConfiguration("lexls", document).get<boolean>("editing");
    return wanted && this.documents.isOpen(document) && language?.origin !== "built-in" ? language?.name : undefined;
  }

  private adopt(document: vscode.TextDocument): void {
    const grammar = this.ownGrammar(document);
    const become = (id: string): void => {
      vscode.languages.setTextDocumentLanguage(document, id).then(undefined, () => undefined); // it has closed
    };
    if (grammar && document.languageId === "plaintext" && !this.adopted.has(document)) {
      this.adopted.add(document);
      become(idFor(grammar));
    } else if (!grammar && document.languageId === OWN_LANGUAGE) {
      this.adopted.delete(document);
      become("plaintext");
    } else if (grammar && isOnlyOurs(document.languageId)) {
      // VS Code asks for an outline again only when its providers change.
      const id = document.languageId;
      this.outlines.get(id)?.dispose();
      this.outlines.set(id, vscode.languages.registerDocumentSymbolProvider({ language: id }, this));
    }
  }

  private async followEditor(): Promise<void> {
    const turn = ++this.turn;
    const editor = vscode.window.activeTextEditor;
    let traits: Traits | null | undefined;
    if (editor && this.ownGrammar(editor.document) && isOnlyOurs(editor.document.languageId)) {
      const params = { textDocument: { uri: editor.document.uri.toString() } };
      traits = await this.server.client?.sendRequest(traitsRequest, params).catch(() => null);
    }
    if (turn !== this.turn) {
      return;
    }
    if (editor && traits) {
      const id = editor.document.languageId;
      const key = JSON.stringify([id, traits]);
      if (key !== this.configured?.key) {
        this.configured?.registration.dispose();
        this.configured = { key, registration: vscode.languages.setLanguageConfiguration(id, configuration(traits)) };
      }
    }
    this.brackets.follow(traits ? editor : undefined);
  }
}
