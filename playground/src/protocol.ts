// The messages of internal/engine, which says what the fields mean.

/** A line and a column in UTF-16 units, both from 0. */
export type Place = [line: number, column: number];

export interface Edit {
  from: Place;
  to: Place;
  insert: string;
}

export interface PaintRequest {
  text?: string;
  grammar?: string;
  edits: Edit[];
  visible: [Place, Place][];
  cursor: Place;
}

export interface Token {
  from: Place;
  to: Place;
  reach: Place;
  ahead: number;
  sawEnd: boolean;
  text: string;
  seen: string;
  kind: string;
  classes: string;
  mode: string;
  problem: string;
}

export interface Painting {
  broken: boolean;
  total: number;
  runs: { from: Place; to: Place; classes: string; rescanned: boolean }[];
  cursor: Token | null;
  rescan: { count: number; bytes: number; tokens: Token[] } | null;
}

export interface Diagnostic {
  from: number;
  to: number;
  severity: "error" | "warning" | "hint";
  message: string;
  remedy: string;
  cut: string;
}

export interface Report {
  diagnostics: Diagnostic[];
  modes: { name: string; summary: string; example: string }[];
  foreign: boolean;
}

export interface Imported {
  grammar: string;
  warnings: string[];
}

export interface Methods {
  paint: { request: PaintRequest; result: Painting };
  check: { request: { grammar: string }; result: Report };
  import: { request: { source: string }; result: Imported };
  css: { request: null; result: string };
}

/** What the page sends a worker. The first message is the compiled engine. */
export type ToWorker = WebAssembly.Module | { method: keyof Methods; request: string };
