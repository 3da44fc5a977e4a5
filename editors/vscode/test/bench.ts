// Times a key, or opening a file, until VS Code has drawn the colour. Run by ../bench.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import { dark, extension } from "./samples.ts";
import { styleOnScreen, Workbench, type Options } from "./workbench.ts";

// A highlighter that has shown no colour this long after the text counts as showing none.
const PATIENCE_MS = { expected: 60_000, unexpected: 2000 };
// An input that has had no effect by then never will.
const GIVE_UP_MS = 120_000;
// Longer than any highlighter here takes over a key.
const SETTLE_MS = 3000;
// Before each key: longer than VS Code's wait, so that no earlier request is still due.
const PAUSE_MS = 500;
// How many keys a median is of.
const KEYS = 7;

interface Times {
  shown: number;
  coloured?: number;
}

interface Watch {
  /** The text whose coming shows that the input has had its effect. */
  echo: string;
  marker: string;
  /** The marker's colour that does not count. */
  old: string;
  /** If set, the only one that does. */
  right?: string;
  patience: number;
}

/** Runs in the page: times from the next key or click to the changes of the editor's lines. */
function watch(style: typeof styleOnScreen, { echo, marker, old, right, patience }: Watch): Promise<Times> {
  return new Promise((resolve) => {
    let start: number | undefined, shown: number | undefined;
    for (const input of ["keydown", "mousedown"]) {
      addEventListener(input, (event) => (start ??= event.timeStamp), { capture: true, once: true });
    }
    const finish = (times: Times): void => {
      observer.disconnect();
      resolve(times);
    };
    const observer = new MutationObserver(() => {
      const now = performance.now() - (start ?? NaN);
      if (shown === undefined && style({ text: echo, property: "color" }) !== undefined) {
        shown = now;
        setTimeout(finish, patience, { shown });
      }
      const colour = style({ text: marker, property: "color" }) ?? old;
      if (shown !== undefined && colour !== old && colour === (right ?? colour)) {
        finish({ shown, coloured: now });
      }
    });
    observer.observe(document.querySelector(".part.editor") ?? document, { childList: true, subtree: true });
  });
}

async function time(code: Workbench, options: Watch, input: () => Promise<void>): Promise<Times> {
  const call = `(${watch.toString()})(${styleOnScreen.toString()}, ${JSON.stringify(options)})`;
  await code.page.evaluate(`void (window.timed = ${call})`);
  await input();
  const times = await Promise.race([
    code.page.evaluate<Times>("window.timed"),
    sleep(GIVE_UP_MS, null, { ref: false }),
  ]);
  if (!times) throw new Error(`the screen never showed ${JSON.stringify(options)}`);
  return times;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[Math.floor((values.length - 1) / 2)] ?? NaN;

/** Times a key just before the marker that changes what the marker is, each time from rest. */
async function timeKeys(code: Workbench, marker: string, key: string, count: number): Promise<Times> {
  const old = (await code.style(marker)) ?? "";
  const plain = old === dark.plain;
  // A key disturbs the old colours at once, so first learn which colour the marker settles on.
  await code.press(key);
  await sleep(SETTLE_MS);
  await code.until(
    () => code.style(marker),
    (colour) => plain || (colour !== old && colour !== "mixed"),
    () => "a new colour",
  );
  const right = await code.style(marker);
  await code.press("Backspace");
  await code.expect(marker, old);
  const options = { echo: key + marker, marker, old, right, patience: plain ? 0 : PATIENCE_MS.expected };
  const samples: Times[] = [];
  for (let i = 0; i < count; i++) {
    await sleep(PAUSE_MS);
    samples.push(await time(code, options, () => code.press(key)));
    await code.press("Backspace");
    await code.expect(marker, old);
  }
  const shown = median(samples.map((times) => times.shown));
  return plain ? { shown } : { shown, coloured: median(samples.map((times) => times.coloured ?? Infinity)) };
}

/** Puts the cursor just before the marker, which is on the screen. */
async function moveTo(code: Workbench, marker: string): Promise<void> {
  const line = code.page.locator(".editor-instance .view-line", { hasText: marker }).first();
  const [x, y] = await line.evaluate((element, text) => {
    let at = element.textContent.indexOf(text);
    const nodes = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (nodes.nextNode() && at >= (nodes.currentNode as Text).length) at -= (nodes.currentNode as Text).length;
    const range = document.createRange();
    range.setStart(nodes.currentNode, at);
    range.setEnd(nodes.currentNode, at + 1);
    const box = range.getBoundingClientRect();
    return [box.left + 1, box.top + box.height / 2] as const;
  }, marker);
  await code.page.mouse.click(x, y);
  await code.page.mouse.move(0, 0);
}

const cell = ({ shown, coloured }: Times): string =>
  coloured ? coloured.toFixed(0) : `${shown.toFixed(0)} (no colour)`;

const ratio = (time: number | undefined, base: number): string => (time ? `${(time / base).toFixed(1)}x` : "");

/** Leaves no text on the screen that could pass for the next file's. */
async function close(code: Workbench): Promise<void> {
  await code.command("View: Revert and Close Editor");
  await code.page.locator(".editor-instance .view-line").first().waitFor({ state: "detached" });
}

async function bigFile(code: Workbench, name: string, key: string, patience: number): Promise<Times[]> {
  const arrival = (marker: string): Watch => ({ echo: marker, marker, old: dark.plain, patience });
  const first = await time(code, arrival("7777"), () => code.open(name));
  const last = await time(code, arrival("8888"), () => code.press("Control+End"));
  await moveTo(code, "8888");
  const keyAtEnd = await timeKeys(code, "8888", key, KEYS);
  await time(code, { ...arrival("7777"), patience: first.coloured ? patience : 0 }, () => code.press("Control+Home"));
  await moveTo(code, "7777");
  const keyAtStart = await timeKeys(code, "7777", key, KEYS);
  await close(code);
  return [first, last, keyAtEnd, keyAtStart];
}

function client(name: string): Record<string, string> {
  const entryPoints = [path.join(import.meta.dirname, `${name}-client.ts`)];
  const built = buildSync({ entryPoints, bundle: true, platform: "node", external: ["vscode"], write: false });
  return extension(name, built.outputFiles[0]?.text ?? "");
}

function benchFiles(): Record<string, string> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lexls-bench-"));
  execFileSync(path.join(import.meta.dirname, "../../bench-files.sh"), [folder]);
  const entries = fs
    .readdirSync(folder)
    .map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")] as const);
  fs.rmSync(folder, { recursive: true });
  return Object.fromEntries(entries);
}

// TextMate would colour a .go file first, so the two clients get the same text under another name.
const files = benchFiles();
files["parser.plain"] = files["parser.go"] ?? "";
files[".lexls/plain.lexls"] = 'language plain\nextends go\nfiles "*.plain"\n';
// Without wrapping, VS Code draws only the start of a long line.
const settings = { "[javascript]": { "editor.wordWrap": "on" } };
// Without the two features of VS Code's own that are slow in these files; see docs/editors.md.
const lean = {
  ...settings,
  "merge-conflict.decorators.enabled": false,
  "merge-conflict.codeLens.enabled": false,
  "editor.bracketPairColorization.enabled": false,
};
const setups: [string, string, Options][] = [
  ["stock", "parser.plain", { files, settings, withoutLexls: true, extensions: client("stock") }],
  ["extension", "parser.plain", { files, settings }],
  ["extension, lean", "parser.plain", { files, settings: lean }],
  ["instant", "parser.plain", { files, settings, withoutLexls: true, extensions: client("instant") }],
  ["TextMate", "parser.go", { files, settings, withoutLexls: true }],
];
const only = process.argv[2];
const bigKeys = Object.entries({ "big.json": '"', "big.log": "x", "minified.js": "x" }).filter(
  ([name]) => name === (only ?? name),
);
if (bigKeys.length === 0 && only !== "keys") throw new Error("usage: bench [keys | big.json | big.log | minified.js]");

const keyRows = [["parser.go", "Key to its echo", "Key to colour", "Against the stock client"]];
const bigRows = [
  ["File", "Highlighter", "First colour", "Then the end", "Key at the end", "Key at the start", "Against parser.go"],
];
let stock: number | undefined;

for (const [setup, small, options] of setups) {
  const big = bigKeys.filter(([name]) => setup !== "stock" && (setup !== "instant" || name === "big.json"));
  if (only !== undefined && only !== "keys" && (big.length === 0 || setup === "TextMate")) continue;
  const code = await Workbench.start(options);
  try {
    // A notification could cover the marker.
    await code.page.addStyleTag({ content: ".notifications-toasts { display: none !important }" });
    await code.open(small);
    await code.expect("7777", dark.number);
    await moveTo(code, "7777");
    const { shown, coloured = NaN } = await timeKeys(code, "7777", "x", KEYS);
    await close(code);
    if (setup === "stock") stock = coloured;
    keyRows.push([setup, shown.toFixed(0), coloured.toFixed(0), ratio(stock, coloured)]);
    const patience = setup === "TextMate" ? PATIENCE_MS.unexpected : PATIENCE_MS.expected;
    for (const [name, key] of big) {
      const times = await bigFile(code, name, key, patience);
      const slowerKey = Math.max(...times.slice(2).map((key) => key.coloured ?? NaN));
      bigRows.push([name, setup, ...times.map(cell), ratio(slowerKey, coloured)]);
      console.error(bigRows.at(-1)?.join(" "));
    }
  } finally {
    await code.stop();
  }
}

console.log("\nVS Code, in milliseconds");
for (const [head = [], ...rows] of [keyRows, bigRows]) {
  console.log(["", ...[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`)].join("\n"));
}
