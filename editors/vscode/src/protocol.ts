// The server's own messages; see docs/lsp.md.
import { NotificationType, RequestType } from "vscode-languageclient/node";
import type { Range, TextDocumentIdentifier, TextDocumentPositionParams } from "vscode-languageclient/node";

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

export interface Traits {
  lineComment?: string;
  blockComment?: [string, string];
  brackets: [string, string][];
  quotes: string[];
}

interface Bracket {
  range: Range;
  partner: Range;
}

interface DocumentParams {
  textDocument: TextDocumentIdentifier;
}

interface LanguageParams {
  textDocument: TextDocumentIdentifier;
  languageId: string;
  text: string;
  firstLine: string;
}

export const languageRequest = new RequestType<LanguageParams, Language | null, void>("lexls/language");
export const inspectRequest = new RequestType<TextDocumentPositionParams, Token | null, void>("lexls/inspect");
export const traitsRequest = new RequestType<DocumentParams, Traits | null, void>("lexls/traits");
export const bracketsRequest = new RequestType<DocumentParams & { range: Range }, Bracket[] | null, void>(
  "lexls/brackets",
);
export const grammarsChanged = new NotificationType<{ uris: string[] }>("lexls/grammarsChanged");
