import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { after, afterEach, before, test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import type { Page } from "playwright-core";
import { settled, type Site, start } from "./browser.ts";

type Editor = "grammar" | "text";

// The tests share a page, since starting the engine is most of their cost.
let site: Site;
let page: Page;
const mishaps: string[] = [];

/** Runs in the page. The engine's time limit then counts "second" events, so a busy machine changes nothing. */
function replaceIntervals(): void {
  const ticks = new Map<number, () => void>();
  let last = 0;
  Object.assign(window, {
    setInterval(tick: () => void): number {
      ticks.set(--last, tick);
      return last;
    },
    clearInterval: (id: number): boolean => ticks.delete(id),
  });
  addEventListener("second", () => {
    for (const tick of ticks.values()) tick();
  });
}

before(async () => {
  site = await start();
  const context = await site.browser.newContext({ viewport: { width: 1280, height: 800 }, permissions: ["clipboard-read", "clipboard-write"] });
  context.setDefaultTimeout(60_000);
  context.on("request", (request) => request.url().startsWith(site.url) || mishaps.push(`loaded ${request.url()}`));
  await context.addInitScript(replaceIntervals);
  page = await context.newPage();
  page.on("pageerror", (error) => mishaps.push(String(error.stack)));
  page.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
  await page.goto(site.url);
  await settled(page);
});
afterEach(() => {
  assert.deepEqual(mishaps.splice(0), []);
});
after(() => site.stop());

const texts = (selector: string): Promise<string[]> => page.locator(selector).allTextContents();
const textOf = async (selector: string): Promise<string> => (await texts(selector)).join("");
const shows = (selector: string, hasText: string | RegExp): Promise<void> => page.locator(selector, { hasText }).first().waitFor();
const content = async (editor: Editor): Promise<string> => (await texts(`#${editor} .cm-line`)).join("\n");
const fragment = (state: object): string => deflateSync(JSON.stringify(state)).toString("base64url");
const go = (hash: string): Promise<string> => page.evaluate((hash) => (location.hash = hash), hash);

/** Lists the table's rows as "[token]what it looked at, how far, kind". */
function rows(): Promise<string[]> {
  return page.locator("#rescanned tbody tr").evaluateAll((rows) =>
    rows.map((row) => {
      const part = (selector: string): string => row.querySelector(selector)?.textContent ?? "";
      return `[${part(".pg-rescanned")}]${part(".pg-ahead")}, ${part("td:nth-child(2)")}, ${part("td:nth-child(3)")}`;
    }),
  );
}

/** Waits until the page shows a link's text, which must start unlike the one before it. */
async function open(grammar: string, text: string): Promise<void> {
  const [start = ""] = text.slice(0, 20).split("\n");
  assert.ok(!(await content("text")).startsWith(start));
  await go(fragment({ grammar, text }));
  await page.waitForFunction((start) => document.querySelector("#text .cm-line")?.textContent.startsWith(start), start);
  await settled(page);
}

async function choose(label: string): Promise<void> {
  await page.selectOption("#examples", { label });
  await settled(page);
}

async function press(...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

async function pressIn(editor: Editor, ...keys: string[]): Promise<void> {
  await page.locator(`#${editor} .cm-content`).focus();
  await press(...keys);
}

async function paste(text: string): Promise<void> {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await press("ControlOrMeta+v");
}

async function replace(editor: Editor, text: string): Promise<void> {
  await pressIn(editor, "ControlOrMeta+a");
  await paste(text);
}

async function pass(seconds: number): Promise<void> {
  await page.evaluate((seconds) => {
    for (let i = 0; i < seconds; i++) dispatchEvent(new Event("second"));
  }, seconds);
}

const calc = String.raw`space = /[ \n]+/
keyword = "let"
function = /\pL+/ followed by " "* "("
name = /\pL+/
number = /[0-9]+(\.[0-9]+)?/
operator = ".." | /[()=]/
`;

test("it opens on loopback, with a rescan to look at", async () => {
  assert.match(site.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assert.match(await textOf("#summary"), /^Typing \. rescanned 3 of \d+ tokens/);
  assert.deepEqual(await rows(), ["[10].., 2 bytes, number", "[..]2, 1 byte, operator", "[20]↵, 1 byte, number"]);
  assert.deepEqual(await texts("#text .pg-rescanned"), ["10", "..", "20"]);
  assert.equal(await page.locator("#text .pg-break").count(), 1);
  await press("Backspace");
  await shows("#summary", "Deleting . rescanned 1 of");
  assert.deepEqual(await texts("#text .pg-rescanned"), ["10.20"]);
});

test("both sides are coloured, in the reader's scheme", async () => {
  assert.deepEqual((await texts("#text .keyword")).slice(0, 3), ["let", "let", "fun"]);
  assert.ok((await texts("#grammar .keyword")).includes("language"));
  const brightness = (selector: string, property: string): Promise<number> =>
    page.locator(selector).first().evaluate((element, property) => {
      const [red = 0, green = 0, blue = 0] = getComputedStyle(element).getPropertyValue(property).match(/\d+/g)?.map(Number) ?? [];
      return (red + green + blue) / 3;
    }, property);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const grounds = [await brightness("body", "background-color"), await brightness("#text .pg-rescanned", "background-color")];
    const ink = await brightness("#text .keyword", "color");
    assert.ok(grounds.every((ground) => (colorScheme === "dark" ? ink - ground : ground - ink) > 100), colorScheme);
  }
});

test("the keyboard reaches every example, and none has a mistake", async () => {
  const titles = await texts("#examples option:enabled");
  assert.ok(titles.length > 1);
  await pressIn("text", "x"); // The list then starts from its heading.
  await page.focus("#examples");
  const seen = new Set<string>();
  for (const title of titles) {
    await press("ArrowDown");
    await settled(page);
    seen.add(await content("text"));
    assert.deepEqual(await texts(".pg-error, .pg-warning, .invalid, .pg-problem:not(:empty)"), [], title);
    assert.ok((await texts("#text .keyword")).length > 0 && (await rows()).length > 0, title);
  }
  assert.equal(seen.size, titles.length);
});

test("a key shows what it rescanned, and how far each token looked", async () => {
  await open(calc, "let 𝒳é = 10..20\nf  ");
  assert.deepEqual(await rows(), []);
  await pressIn("text", "ControlOrMeta+End", "(");
  await shows("#summary", "Typing ( rescanned 3 of 13 tokens");
  assert.deepEqual(await rows(), ["[f]··(, 3 bytes, function", "[··](, 1 byte, space", "[(], to the end, operator"]);
  assert.equal(await textOf("#text .pg-rescanned"), "f  (");

  // Tab leaves the editor, and each row shows its own lookahead.
  await press("Tab");
  assert.deepEqual([await textOf("#text .pg-chosen"), await textOf("#text .pg-ahead")], ["f", "  ("]);
  await press("Tab");
  assert.deepEqual([await textOf("#text .pg-chosen"), await textOf("#text .pg-ahead")], ["  ", "("]);

  await page.hover("#rescanned tbody tr");
  assert.equal(await textOf("#text .pg-chosen"), "f");
  await page.mouse.move(0, 0);

  await pressIn("text", "ControlOrMeta+Home", "End", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft");
  await shows("#cursor", "10.. number, looked ahead 2 bytes");
  await settled(page);
  assert.deepEqual([await textOf("#text .pg-chosen"), await textOf("#text .pg-ahead")], ["10", ".."]);
});

test("colours follow fast typing, undoing and scrolling", async () => {
  await open(calc, `let a\n${"1 b\n".repeat(20_000)}`);
  await pressIn("text", "ControlOrMeta+End");
  await page.keyboard.type("let g(2.5)\nlet");
  await shows("#summary", "Typing t rescanned 1 of 80,012 tokens");
  await shows("#text .cm-line:last-child .keyword", "let");
  assert.deepEqual((await texts("#text .keyword, #text .function")).slice(-3), ["let", "g", "let"]);
  await press("ControlOrMeta+z", "ControlOrMeta+Home");
  await shows("#text .cm-line:first-child .keyword", "let");
});

test("pasted CRLF and wide characters keep their places", async () => {
  await replace("grammar", `\uFEFF# é😀\n${calc}string = "😀"`.replaceAll("\n", "\r\n"));
  await replace("text", "😀 語(1)\r\n𝒳 let\r\n\r2.5");
  await settled(page);
  assert.equal(await content("text"), "😀 語(1)\n𝒳 let\n\n2.5");
  const coloured = await Promise.all(["string", "function", "keyword", "number"].map((name) => textOf(`#text .${name}`)));
  assert.deepEqual(coloured, ["😀", "語", "let", "12.5"]);
  assert.deepEqual(await texts(".pg-error, #text .invalid"), []);
  await press("ControlOrMeta+Home", "ArrowDown", "ArrowRight", "(");
  await shows("#text .function", "𝒳");
});

test("a mistake is shown in place, and the last good colours stay", async () => {
  await open(calc, "let x");
  await pressIn("grammar", "ControlOrMeta+End");
  await paste('string = "😀" <img>\r\nother = "😀" missing');
  await settled(page);
  assert.equal((await texts("#grammar .cm-lintRange-error")).at(-1), "missing");
  assert.match((await texts(".pg-error")).at(-1) ?? "", /^line 8 error: .*missing/);
  assert.match(await textOf("#text-problem"), /has errors/);
  assert.deepEqual(await texts("#text .keyword"), ["let"]);
  await replace("grammar", 'keyword = "x"\nother = /[a-w ]+/');
  await settled(page);
  assert.deepEqual(await texts("#text .keyword"), ["x"]);
  assert.deepEqual(await texts(".pg-error, .pg-problem:not(:empty)"), []);
});

test("a suggested cut can be applied, and shortens the lookahead", async () => {
  await choose("Lookahead and the cut");
  assert.equal((await rows())[0], "[12]ABCDEF00FFX, 11 bytes, integer");
  await page.getByRole("button", { name: "Apply" }).click();
  await settled(page);
  assert.match(await content("grammar"), /hex as number += \S+ ! /);
  assert.doesNotMatch(await textOf("#report"), /unbounded/);
  assert.match((await rows())[0] ?? "", /^\[12ABCDEF00FF\]X, 1 byte/);
});

test("an ANTLR grammar is imported by keyboard, after a mistake in it", async () => {
  await open(calc, "if 12");
  await page.focus("#import");
  await press("Enter");
  await paste("lexer grammar Calc;\r\nimport Other;");
  await press("ControlOrMeta+Enter");
  await shows("#import-problem", "line 2: the grammar needs Other.g4");
  assert.equal(await content("grammar"), calc);

  await press("ControlOrMeta+a");
  await paste("lexer grammar Calc;\r\nIF: 'if';\r\nNUMBER: [0-9]+;\r\nID: [a-zé]+ {ok()}?;\r\nWS: ' '+ -> skip;\r\n");
  await press("Tab", "Enter");
  await shows("#notice", "Imported with 1 warning.");
  await settled(page);
  assert.match(await textOf("#import-warnings"), /^warning: in the pasted lexer, line 4: /);
  assert.deepEqual(await texts("#text .keyword, #text .number"), ["if", "12"]);
  await pressIn("grammar", "ControlOrMeta+z");
  assert.equal(await content("grammar"), calc);
});

test("a flex file that is pasted as the grammar can be imported from there", async () => {
  await open(calc, "while 7");
  await replace("grammar", '%%\r\n"while" return WHILE;\r\n[0-9]+ return NUMBER;\r\n[ \\n]+ ;\r\n');
  await page.getByRole("button", { name: "Import it" }).click();
  await shows("#notice", "Imported with 0 warnings.");
  await settled(page);
  assert.deepEqual(await texts("#text .keyword, #text .number"), ["while", "7"]);
  assert.deepEqual(await texts(".pg-error, .pg-offer"), []);
});

test("a link holds the state, and Back returns to it from an example", async () => {
  const text = "let <b>é😀</b>\n1";
  await open(calc, `${text}2`);
  await pressIn("text", "ControlOrMeta+End", "Backspace");
  await page.click("#copy");
  await shows("#notice", "copied");
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  const state: unknown = JSON.parse(inflateSync(Buffer.from(link.hash.slice(1), "base64url")).toString());
  assert.deepEqual(state, { grammar: calc, text, lastEdit: { from: text.length, to: text.length, removed: "2" } });

  await page.reload();
  await settled(page);
  assert.deepEqual([await content("grammar"), await content("text")], [calc, text]);
  assert.deepEqual(await texts("#text .keyword"), ["let"]);
  assert.match(await textOf("#summary"), /^Deleting 2 rescanned 1 of/);

  await press("3");
  await choose("Extending Go");
  await page.goBack();
  await shows("#text .number", "13");
});

test("a bad link is refused, and the work stays", async () => {
  await open(calc, "kept");
  const damaged = "This link is damaged or cut short";
  for (const [hash, message] of [
    [fragment({ grammar: calc, text: "1" }).slice(0, -9), damaged],
    [fragment({ grammar: "", text: "a".repeat(9 << 20) }), "This link holds more than 8 MiB"],
    [fragment({ grammar: 1 }), damaged],
    [fragment({ grammar: "", text: "a", lastEdit: { from: 0, to: 2, removed: "" } }), damaged],
    ["é%", damaged],
  ] as const) {
    await page.locator("#notice").evaluate((notice) => (notice.textContent = ""));
    await go(hash);
    await shows("#notice", message);
    assert.equal(await content("text"), "kept");
  }

  // With no work to keep, the first example opens under the message.
  await page.reload();
  await settled(page);
  assert.match(await textOf("#notice"), /damaged/);
  assert.match(await content("grammar"), /^language sprout/);
});

test("a slow grammar leaves the page alive, and is stopped", async () => {
  const slow = `keyword = ${[997, 998, 999, 1000].map((n) => `/[ab]*a[ab]{${n}}c/`).join(" | ")}\nother = /[ab]/`;
  const noise = createHash("shake128", { outputLength: 400_000 }).digest().map((byte) => 97 + (byte & 1));
  await open(calc, Buffer.from(noise).toString());
  await replace("grammar", slow);
  await shows("#grammar .regexp", "997");
  await pressIn("text", "ControlOrMeta+Home", "x");
  await shows("#text .cm-line", /^x[ab]/);
  assert.equal(await page.getAttribute("#text", "aria-busy"), "true");

  // A new grammar need not wait for the scan.
  await replace("grammar", 'keyword = "x"\nother = /[ab]+/');
  await shows("#grammar .string", "x");
  await pass(1);
  await shows("#text .keyword", "x");
  await settled(page);

  await replace("grammar", slow);
  await shows("#grammar .regexp", "997");
  await pass(10);
  await shows("#text-problem", "stopped after 10 seconds");
});

test("the two sides stand beside each other if there is room, and never overflow", async () => {
  await choose("A small language");
  for (const [width, beside] of [[320, false], [1280, true]] as const) {
    await page.setViewportSize({ width, height: 700 });
    const [grammar, text] = [await page.locator("#grammar").boundingBox(), await page.locator("#text").boundingBox()];
    assert.equal(grammar?.y === text?.y, beside);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  }
});
