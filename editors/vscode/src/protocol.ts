// The server's own messages; see docs/lsp.md.
import { NotificationType, RequestType } from "vscode-languageclient/node";
import type { TextDocumentIdentifier, TextDocumentPositionParams } from "vscode-languageclient/node";

export interface Language {
  name: string;
  origin: "flag" | "project" | "user" | "built-in";
  file?: string;
  /** Why the saved grammar is not the one in use. */
  error?: string;
}

export interface Token {
  text: string;
  kind: string;
  class: string;
  mode: string;
  language: string;
  start: number;
  end: number;
  lookahead: number;
  problem?: string;
  rule?: { file: string; line: number };
}

interface LanguageParams {
  textDocument: TextDocumentIdentifier;
  languageId: string;
  text: string;
  firstLine: string;
}

export const languageRequest = new RequestType<LanguageParams, Language | null, void>("lexls/language");
export const inspectRequest = new RequestType<TextDocumentPositionParams, Token | null, void>("lexls/inspect");
export const grammarsChanged = new NotificationType<{ uris: string[] }>("lexls/grammarsChanged");
