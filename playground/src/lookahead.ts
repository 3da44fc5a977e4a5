// Draws how far a token looked ahead: as an arrow under the text, and as a picture beside it.
import { findClusterBreak, type Text } from "@codemirror/state";
import { Decoration, WidgetType } from "@codemirror/view";
import { count, element } from "./dom.ts";
import { type Mark, mark, offsetOf } from "./editor.ts";
import type { Token } from "./protocol.ts";

/** Stands for a line break or the end of the text, which have no room for an arrow's tip. */
class Sign extends WidgetType {
  constructor(readonly classes: string) {
    super();
  }

  override eq(other: Sign): boolean {
    return other.classes === this.classes;
  }

  toDOM(): HTMLElement {
    return element("span", `pg-ahead pg-tip ${this.classes}`);
  }
}

/** Marks the text that some tokens looked at, with one tip wherever any of them stopped. */
export function arrows(doc: Text, tokens: Token[]): Mark[] {
  const shafts: Mark[] = [];
  const tips = new Map<number, Mark[]>();
  for (const token of tokens) {
    const [from, to] = [offsetOf(doc, token.to), offsetOf(doc, token.reach)];
    shafts.push(...mark(from, to, "pg-ahead"));
    if (token.sawEnd) tips.set(to + 1, [sign(to, "pg-end")]);
    else if (from < to) tips.set(to, tipBefore(doc, to));
  }
  return [...shafts, ...[...tips.values()].flat()];
}

function tipBefore(doc: Text, end: number): Mark[] {
  const line = doc.lineAt(end);
  if (end === line.from) return [sign(end - 1, "pg-break")];
  return mark(line.from + findClusterBreak(line.text, end - line.from, false, false), end, "pg-tip");
}

function sign(at: number, classes: string): Mark {
  return Decoration.widget({ widget: new Sign(classes), side: 1 }).range(at);
}

export function visible(text: string): string {
  return text.replaceAll("\n", "↵").replaceAll("\t", "⇥").replaceAll(" ", "·");
}

/** Shows a token, and after it the text that it looked at. */
export function picture(token: Token, classes: string): HTMLElement {
  const shown = element("code", "pg-picture", element("span", `${classes} ${token.classes}`, visible(token.text)));
  if (token.seen || token.sawEnd) {
    shown.append(element("span", `pg-ahead pg-tip ${token.sawEnd ? "pg-end" : ""}`, visible(token.seen)));
  }
  return shown;
}

export function distance({ ahead, sawEnd }: Token): string {
  if (!sawEnd) return count(ahead, "byte");
  return ahead ? `${count(ahead, "byte")}, to the end` : "to the end";
}
