import { byId, messageOf, withCode } from "./dom.ts";
import { callOnce } from "./engine.ts";
import type { Imported } from "./protocol.ts";

/** Takes a pasted lexer, and stays open until that has been imported. */
export class ImportDialog {
  readonly #dialog = byId("import-dialog", HTMLDialogElement);
  readonly #source = byId("import-source", HTMLTextAreaElement);
  readonly #problem = byId("import-problem", HTMLElement);
  readonly #done: (imported: Imported) => void;
  #turn = 0;

  constructor(done: (imported: Imported) => void) {
    this.#done = done;
    byId("import-submit", HTMLButtonElement).onclick = () => void this.#submit();
    this.#source.onkeydown = (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) void this.#submit();
    };
  }

  /** Opens the dialog. A source that is given is imported at once. */
  open(source?: string): void {
    this.#turn++;
    this.#dialog.ariaBusy = "false";
    this.#problem.textContent = "";
    this.#dialog.showModal();
    if (source === undefined) {
      this.#source.select();
    } else {
      this.#source.value = source;
      void this.#submit();
    }
  }

  async #submit(): Promise<void> {
    const turn = ++this.#turn;
    const isOutdated = (): boolean => turn !== this.#turn || !this.#dialog.open;
    this.#dialog.ariaBusy = "true";
    this.#problem.textContent = "";
    try {
      const imported = await callOnce("import", { source: this.#source.value }, isOutdated);
      if (isOutdated()) return;
      this.#dialog.close();
      this.#done(imported);
    } catch (error) {
      if (!isOutdated()) this.#problem.replaceChildren(...withCode(`Not imported: ${messageOf(error)}.`));
    } finally {
      if (turn === this.#turn) this.#dialog.ariaBusy = "false";
    }
  }
}
