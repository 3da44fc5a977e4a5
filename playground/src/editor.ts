import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Extension, type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Place } from "./protocol.ts";

export function createEditor(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  return new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label }),
      extensions,
    ],
  });
}

/** Replaces an editor's text, in a step of its own that can be undone. */
export function replaceText(view: EditorView, text: string, cursor = 0): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: cursor },
    scrollIntoView: true,
    annotations: isolateHistory.of("full"),
  });
}

export function placeOf(doc: Text, offset: number): Place {
  const line = doc.lineAt(offset);
  return [line.number - 1, offset - line.from];
}

export function offsetOf(doc: Text, [line, column]: Place): number {
  return line < doc.lines ? Math.min(doc.line(line + 1).from + column, doc.length) : doc.length;
}

export type Mark = Range<Decoration>;

/** Gives a stretch of the text some classes. An empty one gets no mark. */
export function mark(from: number, to: number, classes: string): Mark[] {
  return from < to && classes ? [Decoration.mark({ class: classes }).range(from, to)] : [];
}

/** Marks that move with the text until they are set again. Those of a later layer enclose those of an earlier one. */
export class Layer {
  readonly #effect = StateEffect.define<DecorationSet>();
  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) => effects.find((e) => e.is(this.#effect))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  set(marks: Mark[]): StateEffect<DecorationSet> {
    return this.#effect.of(Decoration.set(marks, true));
  }
}
