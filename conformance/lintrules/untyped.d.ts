// What the scripts use of a package that ships no types.
declare module "css-tree/tokenizer" {
  export function tokenize(text: string, visit: (type: number, start: number, end: number) => void): void;
  export const AtKeyword: number, BadString: number, BadUrl: number, Comment: number, Dimension: number;
  export const Function: number, Hash: number, Ident: number, Number: number, Percentage: number;
  export const String: number, Url: number;
}

declare module "ejs" {
  export class Template {
    constructor(text: string);
    mode: string | null;
    parseTemplateText(): string[];
    scanLine(piece: string): void;
  }
}

declare module "antlr4ts" {
  export class ANTLRInputStream {
    constructor(text: string);
  }
}

declare module "ts-mysql-parser" {
  export default class Parser {
    constructor(options: { version: string });
    getReservedKeywords(): string[];
  }
  export class MySQLLexer {
    constructor(input: import("antlr4ts").ANTLRInputStream);
    vocabulary: { getSymbolicName(type: number): string | undefined };
    removeErrorListeners(): void;
    addErrorListener(listener: { syntaxError(lexer: unknown, symbol: unknown, line: number): void }): void;
    getAllTokens(): { type: number; startIndex: number; stopIndex: number }[];
  }
}

declare module "@unified-latex/unified-latex-util-pegjs" {
  export const LatexPegParser: { parse(text: string): { type: string } };
}
