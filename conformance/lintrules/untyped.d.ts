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
