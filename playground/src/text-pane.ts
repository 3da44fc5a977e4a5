import type { Extension } from "@codemirror/state";
import { byId, count, element } from "./dom.ts";
import { Layer, mark, offsetOf } from "./editor.ts";
import { arrows, distance, picture, visible } from "./lookahead.ts";
import { Painter } from "./painter.ts";
import type { Painting, Token } from "./protocol.ts";

/** Characters by which a row of the table is indented at most, to stand under the token before it. */
const maxIndent = 16;
/** Characters of an edit that the summary quotes. */
const maxQuoted = 12;

function kindOf({ kind, mode, problem }: Token): (Node | string)[] {
  const where = mode === "main" ? "" : ` in ${mode}`;
  return [kind, element("span", "pg-faint", where), element("span", "pg-problem", problem && ` (${problem})`)];
}

/** The text, with what its last edit rescanned. */
export class TextPane {
  readonly painter: Painter;
  readonly #lookahead = new Layer();
  readonly #rescanned = new Layer();
  readonly #summary = byId("summary", HTMLElement);
  readonly #problem = byId("text-problem", HTMLElement);
  readonly #cursor = byId("cursor", HTMLElement);
  readonly #table = byId("rescanned", HTMLTableElement);
  #painting: Painting | undefined;

  constructor(extensions: Extension) {
    const layers = [this.#lookahead.extension, this.#rescanned.extension];
    this.painter = new Painter(byId("text", HTMLElement), "Text", [layers, extensions], this);
  }

  painted(painting: Painting): void {
    const { broken, total, rescan, cursor } = painting;
    this.#problem.textContent = broken ? "The grammar has errors. Any colours are those of its last version that had none." : "";
    if (rescan) {
      const share = element("b", "", `${rescan.count.toLocaleString("en")} of ${count(total, "token")}`);
      this.#summary.replaceChildren(...this.#nameEdit(), " rescanned ", share, `, and read ${count(rescan.bytes, "byte")}.`);
    } else {
      this.#summary.textContent = `${count(total, "token")}. Type in the text to see which are scanned again.`;
    }
    this.#cursor.replaceChildren();
    if (cursor) {
      this.#cursor.append("At the cursor: ", picture(cursor, "pg-chosen"), " ", ...kindOf(cursor), `, looked ahead ${distance(cursor)}`);
    }
    this.#show(painting);
  }

  failed(message: string): void {
    this.#problem.textContent = `The text could not be scanned: ${message}. Change the grammar or the text to try again.`;
    this.#summary.textContent = this.#cursor.textContent = "";
    this.#show(undefined);
  }

  #nameEdit(): (Node | string)[] {
    const { lastEdit, view } = this.painter;
    const typed = lastEdit ? view.state.sliceDoc(lastEdit.from, lastEdit.to) : "";
    const quoted = typed || lastEdit?.removed;
    if (!quoted || quoted.length > maxQuoted) return ["The last edit"];
    return [typed ? "Typing " : "Deleting ", element("kbd", "", visible(quoted))];
  }

  #show(painting: Painting | undefined): void {
    // Scrolling paints too, and must not take the focus from a row.
    const isSameRescan = JSON.stringify(painting?.rescan) === JSON.stringify(this.#painting?.rescan);
    this.#painting = painting;
    if (!isSameRescan) this.#list(painting?.rescan?.tokens ?? [], painting?.rescan?.count ?? 0);

    const { view } = this.painter;
    const { doc } = view.state;
    const runs = painting?.runs.filter((run) => run.rescanned) ?? [];
    const marks = runs.flatMap(({ from, to }) => mark(offsetOf(doc, from), offsetOf(doc, to), "pg-rescanned"));
    view.dispatch({ effects: this.#rescanned.set(marks) });
    this.#choose(undefined);
  }

  #list(tokens: Token[], total: number): void {
    let before = "";
    const rows = tokens.map((token) => {
      const shown = picture(token, "pg-rescanned");
      shown.prepend(element("span", "pg-before", visible(before)));
      before += token.text;
      if (before.length > maxIndent || before.includes("\n")) before = "";

      const row = element("tr", "", element("td", "", shown), element("td", "", distance(token)), element("td", "", ...kindOf(token)));
      row.tabIndex = 0;
      // Not on entering, which a resting pointer does to each new row.
      row.onmousemove = row.onfocus = () => {
        this.#choose(token);
      };
      row.onmouseleave = row.onblur = () => {
        // A row that is being replaced loses the focus too.
        queueMicrotask(() => {
          if (row.isConnected) this.#choose(undefined);
        });
      };
      return row;
    });
    this.#table.hidden = rows.length === 0;
    this.#table.tBodies[0]?.replaceChildren(...rows);
    this.#table.createCaption().textContent = total > rows.length ? `and ${(total - rows.length).toLocaleString("en")} more` : "";
  }

  /** Draws the lookahead of a row's token, else of the one at a cursor that has left the edit, else of all rescanned ones. */
  #choose(row: Token | undefined): void {
    const { view, lastEdit } = this.painter;
    const { doc, selection } = view.state;
    const hasLeft = !this.#painting?.rescan || (lastEdit && lastEdit.to !== selection.main.head);
    const chosen = row ?? (hasLeft ? this.#painting?.cursor : undefined);
    const marks = chosen
      ? [...mark(offsetOf(doc, chosen.from), offsetOf(doc, chosen.to), "pg-chosen"), ...arrows(doc, [chosen])]
      : arrows(doc, this.#painting?.rescan?.tokens ?? []);
    view.dispatch({ effects: this.#lookahead.set(marks) });
  }
}
