import type { Extension } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { messageOf } from "./dom.ts";
import { createEditor, Layer, mark, offsetOf, placeOf, replaceText } from "./editor.ts";
import { Engine, Outdated } from "./engine.ts";
import { type LastEdit, maxLastEdit } from "./link.ts";
import type { Edit, Painting, PaintRequest } from "./protocol.ts";

export interface Listener {
  painted(painting: Painting): void;
  failed(message: string): void;
}

/** An editor that lexls colours. The engine has a copy of the text, gets each edit, and answers for what is visible. */
export class Painter {
  readonly view: EditorView;
  readonly #engine = new Engine();
  readonly #colours = new Layer();
  readonly #parent: HTMLElement;
  readonly #listener: Listener;
  #grammar = "";
  #lastEdit: LastEdit | undefined;

  // What the engine has yet to hear of.
  #needsText = true;
  #needsGrammar = true;
  #edits: Edit[] = [];
  #needsPaint = false;

  #running = false;
  #failed = false; // and so only a new text or grammar is worth another try

  constructor(parent: HTMLElement, label: string, extensions: Extension, listener: Listener) {
    this.#parent = parent;
    this.#listener = listener;
    const follow = EditorView.updateListener.of((update) => {
      this.#follow(update);
    });
    this.view = createEditor(parent, label, [this.#colours.extension, follow, extensions]);
  }

  setGrammar(grammar: string): void {
    this.#grammar = grammar;
    this.#needsGrammar = true;
    this.#schedule();
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** The latest edit, unless it was a large one. */
  get lastEdit(): LastEdit | undefined {
    return this.#lastEdit;
  }

  /** Replaces the text and scans it afresh, so that loading it does not count as an edit. */
  load(text: string, lastEdit?: LastEdit): void {
    replaceText(this.view, text, lastEdit?.to);
    this.#lastEdit = lastEdit;
    this.#needsText = this.#needsGrammar = true;
    this.#schedule();
  }

  #follow(update: ViewUpdate): void {
    const changes: { from: number; to: number; insert: string }[] = [];
    update.changes.iterChanges((from, to, _from, _to, insert) => changes.push({ from, to, insert: insert.toString() }));
    const old = update.startState.doc;
    // Last first, so that each leaves the places of the next as they were.
    for (const { from, to, insert } of changes.reverse()) {
      this.#edits.push({ from: placeOf(old, from), to: placeOf(old, to), insert });
      const isSmall = Math.max(to - from, insert.length) <= maxLastEdit;
      this.#lastEdit = isSmall ? { from, to: from + insert.length, removed: old.sliceString(from, to) } : undefined;
    }
    if (update.docChanged || (!this.#failed && (update.viewportChanged || update.selectionSet))) this.#schedule();
  }

  #schedule(): void {
    this.#needsPaint = true;
    if (this.#running) return;
    this.#running = true;
    this.#parent.ariaBusy = "true";
    queueMicrotask(() => void this.#run());
  }

  async #run(): Promise<void> {
    while (this.#needsPaint) {
      const { doc } = this.view.state;
      const isOutdated = (): boolean => this.#needsGrammar || this.#needsText;
      try {
        const painting = await this.#engine.call("paint", this.#takeRequest(), isOutdated);
        this.#failed = false;
        if (doc !== this.view.state.doc || isOutdated()) continue;
        const marks = painting.runs.flatMap(({ from, to, classes }) => mark(offsetOf(doc, from), offsetOf(doc, to), classes));
        this.view.dispatch({ effects: this.#colours.set(marks) });
        this.#listener.painted(painting);
      } catch (error) {
        const changed = isOutdated() || doc !== this.view.state.doc;
        this.#needsText = this.#needsGrammar = true;
        if (error instanceof Outdated) continue;
        this.#failed = true;
        this.#needsPaint = changed;
        this.view.dispatch({ effects: this.#colours.set([]) });
        this.#listener.failed(messageOf(error));
      }
    }
    this.#running = false;
    this.#parent.ariaBusy = "false";
  }

  #takeRequest(): PaintRequest {
    const { doc, selection } = this.view.state;
    const { head } = selection.main;
    const request: PaintRequest = {
      text: this.#needsText ? doc.toString() : undefined,
      grammar: this.#needsGrammar ? this.#grammar : undefined,
      edits: [...(this.#needsText ? [] : this.#edits), ...(this.#needsGrammar ? this.#replay() : [])],
      visible: this.view.visibleRanges.map(({ from, to }) => [placeOf(doc, from), placeOf(doc, to)]),
      // The character before it, which is the one just typed.
      cursor: placeOf(doc, Math.max(doc.lineAt(head).from, head - 1)),
    };
    this.#needsText = this.#needsGrammar = this.#needsPaint = false;
    this.#edits = [];
    return request;
  }

  /** Undoes the last edit and makes it again, to learn what it rescans with this grammar. */
  #replay(): Edit[] {
    if (!this.#lastEdit) return [];
    const { from, to, removed } = this.#lastEdit;
    const { doc } = this.view.state;
    const old = doc.replace(from, to, this.view.state.toText(removed));
    return [
      { from: placeOf(doc, from), to: placeOf(doc, to), insert: removed },
      { from: placeOf(old, from), to: placeOf(old, from + removed.length), insert: doc.sliceString(from, to) },
    ];
  }
}
