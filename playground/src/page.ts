import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { byId, count, element, messageOf, withCode } from "./dom.ts";
import { callOnce } from "./engine.ts";
import { examples } from "./examples.ts";
import { GrammarPane } from "./grammar-pane.ts";
import { ImportDialog } from "./import-dialog.ts";
import { decode, encode, type State } from "./link.ts";
import type { Imported } from "./protocol.ts";
import { TextPane } from "./text-pane.ts";

/** How long, in milliseconds, the typing must pause before the address follows it. */
const pause = 300;

const notice = byId("notice", HTMLElement);
const chooser = byId("examples", HTMLSelectElement);
const importWarnings = byId("import-warnings", HTMLElement);
let saveTimer: number | undefined;
let turns = 0; // Saving and opening take a moment, and only the latest of them counts.

function onChange(then: () => void): Extension {
  return EditorView.updateListener.of((update) => {
    if (update.docChanged) then();
  });
}

const importDialog = new ImportDialog(showImport);
const text = new TextPane(onChange(changed)).painter;
const grammarPane = new GrammarPane(
  onChange(() => {
    text.setGrammar(grammar.text);
    importWarnings.replaceChildren();
    changed();
  }),
  (source) => {
    importDialog.open(source);
  },
);
const grammar = grammarPane.painter;

function tell(message: string, isProblem = false): void {
  notice.textContent = message;
  notice.classList.toggle("pg-problem", isProblem);
}

function changed(): void {
  chooser.selectedIndex = 0;
  tell("");
  clearTimeout(saveTimer);
  saveTimer = window.setTimeout(() => void save(), pause);
}

function load(state: State): void {
  grammar.load(state.grammar);
  text.load(state.text, state.lastEdit);
  grammarPane.check();
  chooser.selectedIndex = examples.findIndex((example) => example === state) + 1;
}

function showImport({ grammar: source, warnings }: Imported): void {
  grammar.load(source);
  text.load(text.text);
  for (const warning of warnings) {
    importWarnings.append(element("li", "pg-warning", element("b", "", "warning: "), "in the pasted lexer, ", ...withCode(warning)));
  }
  tell(`Imported with ${count(warnings.length, "warning")}. Now paste a sample of the language as the text.`);
  text.view.focus();
}

/** Puts the state in the address, and reports whether it fits. */
async function save(): Promise<boolean> {
  clearTimeout(saveTimer);
  const turn = ++turns;
  let [fragment, problem] = ["", ""];
  try {
    fragment = `#${await encode({ grammar: grammar.text, text: text.text, lastEdit: text.lastEdit })}`;
  } catch (error) {
    problem = messageOf(error);
  }
  if (turn === turns) {
    history.replaceState(null, "", location.pathname + location.search + fragment);
    if (problem) tell(problem, true);
  }
  return !problem;
}

async function copyLink(): Promise<void> {
  if (!(await save())) return;
  try {
    await navigator.clipboard.writeText(location.href);
    tell("The link is copied.");
  } catch {
    tell("The browser did not allow copying. The address bar has the link.", true);
  }
}

/** Opens the address, and leaves it as it is until the next edit. */
async function openLink(): Promise<void> {
  clearTimeout(saveTimer);
  const turn = ++turns;
  try {
    const state = location.hash ? await decode(location.hash.slice(1)) : examples[0];
    if (turn !== turns) return;
    load(state);
    tell("");
  } catch (error) {
    if (turn !== turns) return;
    if (!grammar.text && !text.text) load(examples[0]);
    tell(messageOf(error), true);
  }
  clearTimeout(saveTimer);
}

/** Leaves the user's own work in the browser's history. */
async function openExample(example: State | undefined): Promise<void> {
  if (!example) return;
  chooser.ariaBusy = "true";
  await save();
  history.pushState(null, "", location.href);
  load(example);
  chooser.ariaBusy = "false";
}

chooser.append(...examples.map(({ title }) => element("option", "", title)));
chooser.onchange = () => void openExample(examples[chooser.selectedIndex - 1]);
byId("import", HTMLButtonElement).onclick = () => {
  importDialog.open();
};
byId("copy", HTMLButtonElement).onclick = () => void copyLink();
window.onpopstate = () => void openLink();
void openLink().then(() => {
  // On a phone the keyboard would cover the page.
  if (matchMedia("(pointer: fine)").matches) text.view.focus();
});

// The colours are those of `lexls highlight`.
callOnce("css", null).then(
  (css) => {
    document.head.append(element("style", "", css));
    document.body.ariaBusy = "false";
  },
  (error: unknown) => {
    tell(`The playground could not start: ${messageOf(error)}.`, true);
  },
);
