// The languages that lexls alone supports: those of the extensions that `lexls package` wrote, and one for all others.
import * as path from "node:path";
import * as vscode from "vscode";

/** Takes the place of plain text. VS Code lets an extension add no language while it runs. */
export const OWN_LANGUAGE = "lexls-text";

interface Contributions {
  lexlsGrammars?: unknown;
  languages?: { id?: string; configuration?: string }[];
}

const contributions = (extension: vscode.Extension<unknown>): Contributions =>
  (extension.packageJSON as { contributes?: Contributions }).contributes ?? {};

/** The value of LEXLS_GRAMMAR_PATH for the server. */
export function grammarPath(): string {
  const folders = vscode.extensions.all.flatMap((extension) => {
    const folder = contributions(extension).lexlsGrammars;
    return typeof folder === "string" ? [path.join(extension.extensionPath, folder)] : [];
  });
  return [process.env.LEXLS_GRAMMAR_PATH ?? [], folders.sort()].flat().join(path.delimiter);
}

/** Whether a language id is lexls's to configure, since no other kind of extension does so. */
export function isOnlyOurs(languageId: string): boolean {
  const claims = vscode.extensions.all.map(contributions).flatMap(({ languages, lexlsGrammars }) => {
    const same = Array.isArray(languages) ? languages.filter(({ id }) => id === languageId) : [];
    return same.map(({ configuration }) => ({ configured: Boolean(configuration), packaged: Boolean(lexlsGrammars) }));
  });
  return languageId === OWN_LANGUAGE || (claims.some((c) => c.packaged) && !claims.some((c) => c.configured));
}

/** The language id for a plain-text document with this grammar: its package's, if there is one. */
export const idFor = (name: string): string => (isOnlyOurs(name.toLowerCase()) ? name.toLowerCase() : OWN_LANGUAGE);

/** The language id that VS Code or the user chose. */
export const originalLanguage = ({ languageId }: vscode.TextDocument): string =>
  languageId === OWN_LANGUAGE ? "plaintext" : languageId;
