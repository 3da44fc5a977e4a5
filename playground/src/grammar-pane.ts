import { lintGutter, setDiagnostics } from "@codemirror/lint";
import type { Extension, Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { button, byId, element, messageOf, withCode } from "./dom.ts";
import { Engine, Outdated } from "./engine.ts";
import { Painter } from "./painter.ts";
import type { Diagnostic, Report } from "./protocol.ts";

/** How long, in milliseconds, the typing must pause before the grammar is checked. */
const pause = 200;

/** The grammar, with what `lexls check` says of it. */
export class GrammarPane {
  readonly painter: Painter;
  readonly #checker = new Engine();
  readonly #report = byId("report", HTMLElement);
  readonly #startImport: (source: string) => void;
  #timer: number | undefined;
  #running = false;

  constructor(extensions: Extension, startImport: (source: string) => void) {
    this.#startImport = startImport;
    const follow = EditorView.updateListener.of((update) => {
      if (update.docChanged) this.check();
    });
    const problem = byId("grammar-problem", HTMLElement);
    this.painter = new Painter(byId("grammar", HTMLElement), "Grammar", [lintGutter(), follow, extensions], {
      painted: () => (problem.textContent = ""),
      failed: (message) => (problem.textContent = `The grammar could not be coloured: ${message}.`),
    });
    this.painter.setGrammar("extends lexls");
  }

  check(): void {
    this.#report.ariaBusy = "true";
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#run(), pause);
  }

  async #run(): Promise<void> {
    if (this.#running) return;
    this.#running = true;
    const { view } = this.painter;
    const { doc } = view.state;
    const isOutdated = (): boolean => doc !== view.state.doc;
    try {
      const report = await this.#checker.call("check", { grammar: doc.toString() }, isOutdated);
      if (!isOutdated()) this.#show(doc, report);
    } catch (error) {
      if (!(error instanceof Outdated)) {
        view.dispatch(setDiagnostics(view.state, []));
        this.#report.replaceChildren(element("li", "pg-problem", `The grammar could not be checked: ${messageOf(error)}.`));
      }
    }
    this.#running = false;
    if (isOutdated()) this.check();
    else this.#report.ariaBusy = "false";
  }

  #show(doc: Text, { diagnostics, modes, foreign }: Report): void {
    const { view } = this.painter;
    const marks = diagnostics.map((d) => ({ ...d, message: d.remedy ? `${d.message}\n${d.remedy}` : d.message }));
    view.dispatch(setDiagnostics(view.state, marks));
    const remarks = diagnostics.length ? diagnostics.map((d) => this.#item(doc, d)) : [element("li", "pg-good", "No mistakes.")];
    const figures = modes.map(({ name, summary, example }) =>
      element("li", "pg-mode", ...withCode(`mode \`${name}\`: ${summary}`), element("p", "", ...withCode(example))),
    );
    this.#report.replaceChildren(...remarks, ...figures);
    if (!foreign) return;
    const offer = button("Import it", () => {
      this.#startImport(this.painter.text);
    });
    this.#report.prepend(element("li", "pg-offer", "This looks like a lexer for ANTLR or flex. ", offer));
  }

  #item(doc: Text, { from, to, severity, message, remedy, cut }: Diagnostic): HTMLElement {
    const { view } = this.painter;
    // The offsets hold only for the text that was checked.
    const act = (label: string, change?: string): HTMLElement =>
      button(label, () => {
        if (doc !== view.state.doc) return;
        view.dispatch(
          change ? { changes: { from, to, insert: change } } : { selection: { anchor: from, head: to }, scrollIntoView: true },
        );
        view.focus();
      });
    const advice = element("p", "", ...withCode(remedy));
    if (cut) advice.append(" ", act("Apply", cut));
    const where = act(`line ${doc.lineAt(from).number}`);
    return element("li", `pg-${severity}`, where, " ", element("b", "", `${severity}: `), ...withCode(message), advice);
  }
}
