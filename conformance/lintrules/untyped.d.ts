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

declare module "postcss-scss/lib/scss-tokenize" {
  function tokenizer(input: { css: string; error(message: string): Error }): { nextToken(): [type: string, text: string] | undefined };
  export = tokenizer;
}

declare module "mustache" {
  export type Span = [type: string, value: string, start: number, end: number, children: Span[], endTag: number];
  export function parse(text: string): Span[];
}

// Its own types leave out the lexer.
declare module "@handlebars/parser" {
  export function parseWithoutProcessing(text: string): unknown;
  export const parser: {
    lexer: { _input: string; lex(): number; setInput(text: string, shared: object): void };
    terminals_: Record<number, string | undefined>;
    yy: object;
  };
}

declare module "scalameta-parsers" {
  export interface Tree {
    type: string;
    pos: { start: number; end: number };
    parts?: Tree[];
    args?: Tree[];
    prefix?: Tree;
    error?: string;
  }
  export function parseSource(text: string, settings: { dialect: string }): Tree;
}
