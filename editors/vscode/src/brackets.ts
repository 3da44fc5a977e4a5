// Matches brackets by the server's tokens, so that those in strings and comments do not count.
import * as vscode from "vscode";
import { bracketsRequest } from "./protocol.ts";
import type { Server } from "./server.ts";

type Match = [bracket: vscode.Range, partner: vscode.Range];

export class Brackets {
  private editor: vscode.TextEditor | undefined;
  private asking = new vscode.CancellationTokenSource();
  private readonly look = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("editorBracketMatch.background"),
    outlineColor: new vscode.ThemeColor("editorBracketMatch.border"),
    outlineStyle: "solid",
    outlineWidth: "1px",
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  private readonly subscriptions: { dispose(): unknown }[];

  constructor(private readonly server: Server) {
    this.subscriptions = [
      this.look,
      vscode.commands.registerCommand("lexls.jumpToBracket", () => this.jump()),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === this.editor) void this.show(textEditor);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === this.editor?.document) void this.show(this.editor);
      }),
    ];
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  /** Names the one editor whose brackets are matched here. */
  follow(editor: vscode.TextEditor | undefined): void {
    this.asking.cancel();
    if (this.editor !== editor) this.editor?.setDecorations(this.look, []);
    this.editor = editor;
    void vscode.commands.executeCommand("setContext", "lexls.matchesBrackets", editor !== undefined);
    if (editor) void this.show(editor);
  }

  /** The bracket after the cursor, or else the one before it, or else the first up to `end`. */
  private async find(
    { document, selection: { active } }: vscode.TextEditor,
    end: vscode.Position,
    cancel?: vscode.CancellationToken,
  ): Promise<Match | undefined> {
    const { client } = this.server;
    if (!client) {
      return undefined;
    }
    const start = active.with({ character: Math.max(0, active.character - 1) });
    const range = client.code2ProtocolConverter.asRange(new vscode.Range(start, end));
    const params = { textDocument: { uri: document.uri.toString() }, range };
    const found = (await client.sendRequest(bracketsRequest, params, cancel).catch(() => null)) ?? [];
    const convert = client.protocol2CodeConverter;
    const matches = found.map(({ range, partner }): Match => [convert.asRange(range), convert.asRange(partner)]);
    return matches.findLast(([bracket]) => bracket.contains(active)) ?? matches[0];
  }

  private async show(editor: vscode.TextEditor): Promise<void> {
    this.asking.cancel();
    const { token } = (this.asking = new vscode.CancellationTokenSource());
    const wanted = vscode.workspace.getConfiguration("editor", editor.document).get("matchBrackets") !== "never";
    const match = wanted ? await this.find(editor, editor.selection.active.translate(0, 2), token) : undefined;
    if (!token.isCancellationRequested) {
      editor.setDecorations(this.look, match?.[0].contains(editor.selection.active) ? match : []);
    }
  }

  private async jump(): Promise<void> {
    const { editor } = this;
    if (!editor) {
      return;
    }
    const from = editor.selection.active;
    const match = await this.find(editor, new vscode.Position(from.line + 1, 0));
    if (match && from.isEqual(editor.selection.active)) {
      editor.selection = new vscode.Selection(match[1].start, match[1].start);
      editor.revealRange(match[1]);
    }
  }
}
