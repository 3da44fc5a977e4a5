// One window, used as a person would use it. Each test has files of its own.
import * as assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import type { Locator } from "playwright-core";
import { dark, go, grammar, light, notebook, richerExtension } from "./samples.ts";
import { Workbench, writeFiles } from "./workbench.ts";

const words = "ESCAPE DOCUMENTATION BUILTIN READONLY DECLARATION HEADING STRONG EMPHASIS LINK DEPRECATED";
const moreWords = "FAILURE WARNING INFO DEBUG LABEL MODIFIER";
const shorthands = "TAG ATTRIBUTE PUNCTUATION CONSTANT INSERTED DELETED CONFLICT";
const numbered = Array.from({ length: 30_000 }, (_, i) => `let x = ${700_001 + i}\n`).join("");

let code: Workbench;

before(async () => {
  code = await Workbench.start({
    files: {
      ".lexls/calc.lexls": grammar,
      "typing.calc": 'let x = "é😀" + 12\r\n# note\r\n',
      "modifiers.calc": `${words}\n${moreWords}\n${shorthands}\n`,
      "themes.calc": 'let x = "text" + 12 plain\n',
      "long.calc": numbered,
      "huge.calc": `111${"\n".repeat(300_001)}`,
      "conflict.txt": "<<<<<<< ours\n=======\n>>>>>>> theirs\n",
      "minified.calc": `111 ${'let é = "text"; '.repeat(60_000)}999`,
      "reload.calc": "let unless\n",
      "inspect.calc": "é = 1234;\n",
      "crash.calc": "let x = 12\n",
      "late.other": "let x = 12\n",
      "tiny.lexls": "language tiny\nlet digits = /[0-9]+/\nnumber = digits",
      "main.go": go,
      "big.go": go + "var _ = 1\n".repeat(11_000),
      "data.json": '{"key": true}\n',
      "other.jsonc": "1234567\n",
      ".lexls/own.lexls": 'language own\nfiles "own.yaml"\nkeyword = /[0-9]+/\nrest = /[^0-9]+/\n',
      "own.yaml": "7654321\n",
      "usual.yaml": "1234567: x\n",
      ".lexls/bat.lexls": 'language bat\nkeyword = /[0-9]+/\nrest = /[^0-9]+/\n',
      "cells.ipynb": notebook({ bat: "4321", sql: "SELECT 1", clojure: "8765" }),
    },
    extensions: richerExtension(["go", "jsonc"], ["yaml"]),
    settings: { "editor.wordWrap": "on" },
  });
});

after(() => (code as Workbench | undefined)?.stop());

async function expectOneMessage(pattern: RegExp): Promise<void> {
  await code.page.locator(".notification-toast").getByText(pattern).waitFor();
  const messages = await code.takeMessages();
  assert.equal(messages.length, 1, messages.join("\n"));
}

test("a file type that VS Code does not know follows typing, undo and paste", async () => {
  await code.open("typing.calc");
  await code.expect("let", dark.keyword);
  await code.expect("12", dark.number);
  await code.expect("# note", dark.comment);
  await code.expectStatus("lexls: calc");
  await code.press("Control+End");
  await code.page.keyboard.type("if 345");
  await code.expect("if", dark.keyword);
  await code.expect("345", dark.number);
  await code.press("Control+Home");
  await code.page.keyboard.type("/*");
  await code.expect("345", dark.comment);
  await code.press("Control+z");
  await code.expect("345", dark.number);
  await code.paste('"pasted"\n678\n');
  await code.expect('"pasted"', dark.string);
  await code.expect("678", dark.number);
  await code.expect("345", dark.number);
});

test("a key in a very large file offers once to turn off the Merge Conflict extension's rereading", async () => {
  const settings = `${code.folder}/.vscode/settings.json`;
  const lens = code.page.locator("a", { hasText: "Accept Current Change" });
  const offer = code.page.locator(".notifications-center .notification-list-item", { hasText: "Merge Conflict" });
  const type = async (keys: string): Promise<void> => {
    await code.open("huge.calc");
    await code.expect("111", dark.number);
    await code.page.keyboard.type(`${keys} `);
    await code.expect(keys, dark.number);
  };
  await type("222");
  await code.open("conflict.txt");
  await lens.waitFor();
  assert.equal(existsSync(settings), false);

  await code.command("Notifications: Show Notifications");
  await offer.getByRole("button", { name: "Turn Off in This Workspace" }).click();
  await lens.waitFor({ state: "detached" });
  await code.until(
    () => readFileSync(settings, "utf8").replace(/\s/g, ""),
    (saved) => saved === '{"merge-conflict.decorators.enabled":false,"merge-conflict.codeLens.enabled":false}',
    () => "both settings",
  );

  await code.takeMessages();
  writeFiles(code.folder, { ".vscode/settings.json": "{}" });
  await lens.waitFor();
  await type("333");
  assert.doesNotMatch((await code.takeMessages()).join(), /lexls/);
  await code.command("View: Revert and Close Editor");
});

test("modifiers have colours and styles", async () => {
  await code.open("modifiers.calc");
  const colours = {
    ESCAPE: dark.escape,
    DOCUMENTATION: dark.comment,
    BUILTIN: dark.function,
    READONLY: dark.constant,
    DECLARATION: dark.type,
    HEADING: dark.storage,
    FAILURE: dark.error,
    WARNING: dark.string,
    INFO: dark.number,
    DEBUG: dark.comment,
    LABEL: dark.label,
    MODIFIER: dark.storage,
    TAG: dark.storage,
    ATTRIBUTE: dark.attribute,
    PUNCTUATION: dark.punctuation,
    CONSTANT: dark.constant,
    INSERTED: dark.number,
    DELETED: dark.string,
    CONFLICT: dark.error,
  };
  for (const [word, colour] of Object.entries(colours)) await code.expect(word, colour);
  await code.expect("STRONG", "700", "font-weight");
  await code.expect("EMPHASIS", "italic", "font-style");
  await code.expect("LINK", "underline", "text-decoration-line");
  await code.expect("DEPRECATED", "line-through", "text-decoration-line");
});

test("colours show in the default dark and light themes", async () => {
  await code.open("themes.calc");
  const looks = (): Promise<unknown[]> => Promise.all(["let", '"text"', "12", "plain"].map((text) => code.style(text)));
  for (const [theme, name] of [
    ["Dark 2026", "2026-dark"],
    ["Light 2026", "2026-light"],
  ] as const) {
    await code.configure({ "workbench.colorTheme": theme });
    await code.page.locator(`.monaco-workbench[class*="${name}"]`).waitFor();
    await code.until(
      looks,
      (found) => new Set(found).size === 4,
      () => `four colours in ${theme}`,
    );
  }
  await code.configure({ "workbench.colorTheme": "Light Modern" });
  await code.expect("let", light.keyword);
  await code.expect("12", light.number);
  await code.expect('"text"', light.string);
  await code.configure({ "workbench.colorTheme": "Dark+" });
  await code.expect("let", dark.keyword);
});

test("a long file is painted wherever the cursor is", async () => {
  await code.open("long.calc");
  await code.expect("700001", dark.number);
  await code.press("Control+End");
  await code.expect("730000", dark.number);
  await code.press("Control+Home");
  await code.page.keyboard.type("/*");
  await code.expect("700001", dark.comment);
  await code.press("Control+End");
  await code.expect("730000", dark.comment);
});

test("a line of 1 MB is painted at both ends", async () => {
  await code.open("minified.calc");
  await code.expect("111", dark.number);
  await code.press("Control+End");
  await code.expect("999", dark.number);
  await code.page.keyboard.type(" if");
  await code.expect("if", dark.keyword);
});

test("a saved grammar recolours, and a broken one gives one message", async () => {
  await code.open("reload.calc");
  await code.expect("let", dark.keyword);
  await code.expect("unless", dark.plain);
  writeFiles(code.folder, { ".lexls/calc.lexls": `${grammar}broken = nowhere\n` });
  await expectOneMessage(/calc\.lexls:\d+.*nowhere/);
  await code.open("reload.calc");
  await code.page.keyboard.type("12 ");
  await code.expect("12", dark.number);
  writeFiles(code.folder, { ".lexls/calc.lexls": grammar.replace('"if"', '"if" | "unless"') });
  await code.expect("unless", dark.keyword);
});

test("a file gets colours when a grammar for it appears", async () => {
  await code.open("late.other");
  await code.expectStatus("");
  writeFiles(code.folder, {
    ".lexls/other.lexls": 'language other\nfiles "*.other"\nnumber = /[0-9]+/\nrest = /[^0-9]+/\n',
  });
  await code.expect("12", dark.number);
  await code.expectStatus("lexls: other");
});

test("a grammar file has colours, definitions and diagnostics", async () => {
  await code.open("tiny.lexls");
  await code.expect("language", dark.keyword);
  await code.press("Control+End", "ArrowLeft", "F12");
  await code.page.locator(".statusbar").getByText("Ln 2,").waitFor();
  await code.press("Control+End", "z");
  await code.page.locator(".squiggly-error").first().waitFor();
});

test("a project's grammar stays ahead of a server that comes later, and a built-in one gives way", async () => {
  await code.open("usual.yaml");
  await code.expectStatus("lexls: yaml");
  await code.open("own.yaml");
  await code.expect("7654321", dark.keyword);
  await code.command("Register Richer Again");
  await code.focused("own.yaml");
  await code.press("Control+End");
  await code.page.keyboard.type("99");
  await code.expect("99", dark.keyword);
  await code.expect("7654321", dark.keyword);
  await code.open("usual.yaml");
  await code.expectStatus("lexls: off");
  await code.expect("1234567", dark.type);
});

test("a richer server keeps its language, unless the file is too big for it or a setting says so", async () => {
  await code.open("main.go");
  await code.expect("package", dark.type);
  await code.expectStatus("lexls: off");
  await code.open("big.go");
  await code.expect("package", dark.keyword);
  await code.expectStatus("lexls: go");
  await code.open("main.go");
  await code.expect("package", dark.type);
  await code.configure({ "lexls.languages": { go: true } });
  await code.expect("package", dark.keyword);
  await code.command("Register Richer Again");
  await code.focused("main.go"); // until the palette has closed, it takes the keys
  await code.press("Control+End");
  // TextMate gives "var" another colour than lexls does.
  await code.page.keyboard.type("var");
  await code.expect("var", dark.keyword);
  await code.expect("package", dark.keyword);
  await code.configure({ "lexls.languages": {} });
  await code.expect("package", dark.type);
});

test("another language is highlighted, unless an extension gives it semantic tokens", async () => {
  await code.open("data.json");
  await code.expectStatus("lexls: json");
  await code.open("other.jsonc");
  await code.expectStatus("lexls: off");
  await code.expect("1234567", dark.type);
});

test("a notebook's cell is painted in its own language", async () => {
  await code.page.locator(".explorer-item").getByText("cells.ipynb").dblclick();
  await code.expect("4321", dark.keyword);
  const cell = (text: string): Locator => code.page.locator(".notebookOverlay .view-line", { hasText: text });
  await cell("4321").click();
  await code.page.keyboard.type(" 99");
  await code.expect("99", dark.keyword);
  await cell("SELECT").click();
  await code.expectStatus("lexls: sql");
  await cell("8765").click();
  await code.expectStatus("");
  await code.command("View: Revert and Close Editor");
});

test("Inspect Token describes the token, and opens its rule", async () => {
  await code.open("inspect.calc");
  await code.expect("1234", dark.number);
  await code.press("End", "ArrowLeft", "ArrowLeft");
  await code.command("lexls: Inspect Token");
  await code.page.locator(".quick-input-title").getByText('Token "1234"').waitFor();
  assert.deepEqual(await code.page.locator(".quick-input-list .label-description:not(:empty)").allInnerTexts(), [
    "number",
    "number",
    "main, in calc",
    ".lexls/calc.lexls:10",
    "5 to 9",
    "10 (1 past its end)",
  ]);
  await code.page.locator(".quick-input-list").getByText("rule", { exact: true }).click();
  await code.page.locator(".statusbar").getByText("Ln 10,").waitFor();
});

test("a killed server gives one message, and colours come back", async () => {
  await code.open("crash.calc");
  await code.page.keyboard.type("34 ");
  await code.expect("34", dark.number);
  const [server, ...others] = code.serverIds();
  assert.ok(server && others.length === 0);
  process.kill(server, "SIGKILL");
  await expectOneMessage(/crashed \(SIGKILL\)/);
  await code.open("crash.calc");
  await code.page.keyboard.type("if ");
  await code.expect("if", dark.keyword);
  await code.expect("34", dark.number);
});

test("Restart Server replaces the server without a message", async () => {
  const [old] = code.serverIds();
  await code.command("lexls: Restart Server");
  await code.until(
    () => code.serverIds(),
    (ids) => ids.length === 1 && ids[0] !== old,
    () => "one new server",
  );
  await code.page.keyboard.type("567 ");
  await code.expect("567", dark.number);
  assert.deepEqual(await code.takeMessages(), []);
});

test("New Grammar opens a grammar and its sample, and a saved keyword changes colour", async () => {
  await code.command("lexls: New Grammar");
  await code.page.getByText("The language's name").waitFor();
  await code.page.keyboard.type("demo\n");
  await code.expectStatus("lexls: demo");
  await code.page.keyboard.type("unless 4321\n");
  await code.expect("4321", dark.number);
  const sample = (): Promise<string> =>
    code.page
      .locator('[data-uri$="sample.demo"] .view-line span span', { hasText: "unless" })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  assert.notEqual(await sample(), dark.keyword);
  await code.press("Control+1");
  await code.focused("demo.lexls");
  await code.press("Control+f");
  // In one piece: a part of it matches elsewhere.
  await code.page.locator(".find-widget.visible .find-part textarea").fill('"let"');
  await code.page.locator(".matchesCount").getByText(/^1 of/).waitFor({ state: "attached" });
  await code.press("Escape");
  await code.focused("demo.lexls");
  await code.press("ArrowLeft");
  await code.paste('"unless" | ');
  await code.page.locator(".tab.active.dirty").getByText("demo.lexls").waitFor();
  await code.press("Control+s");
  await code.until(
    () => readFileSync(`${code.folder}/.lexls/demo.lexls`, "utf8"),
    (saved) => saved.includes('"unless" | "let"'),
    () => "the grammar to be saved",
  );
  await code.until(
    sample,
    (colour) => colour === dark.keyword,
    () => "the new keyword's colour",
  );
});
