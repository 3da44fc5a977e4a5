// Languages that VS Code knows by another id, or not at all: their colours, comments, brackets, outline and packages.
import * as assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { after, before, test } from "node:test";
import { dark, read } from "./samples.ts";
import { fromEnvironment, Workbench, writeFiles } from "./workbench.ts";

interface Case {
  file: string;
  text: string;
  language: string;
  class: "number" | "comment";
}

const cases = JSON.parse(read("languages.json")) as Case[];
const caseFiles = Object.fromEntries(cases.map(({ file, text }) => [file, text]));
const settings = {
  "editor.autoClosingBrackets": "languageDefined",
  "lexls.languages": { html: true }, // a small one is left to VS Code's own server
};

let code: Workbench;

before(async () => {
  code = await Workbench.start({
    files: {
      ...caseFiles,
      ".lexls/blocks.lexls": read("blocks.lexls"),
      "a.blocks": read("a.blocks"),
      ".lexls/lua.lexls": 'extends lua\ncomments "//"\n',
      "a.lua": "return 4321, {}\n",
      "Tiny.g4": read("Tiny.g4"),
      "a.tiny": "print 4321\n",
    },
    settings,
  });
});

after(() => (code as Workbench | undefined)?.stop());

function expectItem(id: string, text: string): Promise<void> {
  const found = (): Promise<string[]> => code.page.locator(`[id="status.editor.${id}"]`).allInnerTexts();
  return code.until(found, (texts) => texts.join().trim() === text, () => text);
}

/** The bracket at the cursor is marked once the language is configured. */
function expectMarks(count: number): Promise<void> {
  const marks = code.page.locator('.editor-instance .view-overlays [class*="TextEditorDecorationType"]');
  return code.until(() => marks.count(), (found) => found === count, () => `${count} marked brackets`);
}

async function commentOutTiny(mode: string): Promise<void> {
  await code.open("a.tiny");
  await code.expectStatus("lexls: tiny");
  await expectItem("mode", mode);
  await code.expect("4321", dark.number);
  await code.press("End");
  await code.page.keyboard.insertText(" (1)");
  await expectMarks(2);
  await code.press("Control+/");
  await code.expect("// print 4321", dark.comment);
}

test("brackets match and close, past those in strings and comments", async () => {
  await code.open("a.blocks");
  await code.expectStatus("lexls: blocks");
  await expectItem("mode", "lexls");
  await code.press("Control+ArrowRight", "Control+ArrowRight");
  await expectMarks(2);
  await code.press("Control+Shift+\\");
  await expectItem("selection", "Ln 2, Col 5");
  await code.press("Control+Home", "End");
  await expectMarks(0);
  await code.press("Control+End");
  await code.page.keyboard.type("x[77");
  await code.until(() => code.style("x[77]"), Boolean, () => "the closing bracket");
  await code.press("Control+/");
  await code.expect("-- x[77]", dark.comment);
});

test("the outline has the declarations", async () => {
  await code.press("Control+Shift+o");
  await code.page.locator(".quick-input-list .label-name").getByText("second").click();
  await expectItem("selection", "Ln 3, Col 5");
});

test("a language that VS Code supports keeps its own brackets and comments", async () => {
  await code.open("a.lua");
  await code.expectStatus("lexls: lua");
  await code.expect("4321", dark.number);
  await code.page.locator('[data-uri$="/a.lua"] .bracket-highlighting-0').first().waitFor();
  await code.press("Control+/");
  await code.expect("-- return 4321", dark.comment);
  await expectItem("mode", "Lua");
});

test("import a .g4, toggle a comment, package it, and install that in a clean profile", async () => {
  const lexls = (...words: string[]): string =>
    execFileSync(fromEnvironment("LEXLS_PROGRAM"), words, { cwd: code.folder, encoding: "utf8", stdio: "pipe" });
  writeFiles(code.folder, { ".lexls/tiny.lexls": lexls("import", "Tiny.g4") + 'files "tiny-*"\n' });
  await commentOutTiny("lexls");
  assert.deepEqual(await code.takeMessages(), []);
  await code.configure({ "lexls.editing": false });
  await expectItem("mode", "Plain Text");
  await code.expect("// print 4321", dark.comment);

  lexls("package", "tiny", "--out", "dist");
  const vsix = fs.readFileSync(path.join(code.folder, "dist", "lexls-tiny-0.1.0.vsix"));
  await code.stop();
  const files = { ...caseFiles, "a.tiny": "print 4321\n", "tiny-notes.x": "print 8765\n" };
  code = await Workbench.start({ files, settings, vsix });
  await commentOutTiny("tiny");
  await code.open("tiny-notes.x"); // the manifest lists no wildcards
  await expectItem("mode", "tiny");
  await code.expect("8765", dark.number);
});

// Last, since VS Code's HTML server cannot start here, and its messages would be in the way.
test("a built-in grammar is found whatever VS Code calls the file's type", async () => {
  for (const item of cases) {
    await code.open(item.file);
    await code.expectStatus(`lexls: ${item.language}`);
    await code.expect("4321", dark[item.class]);
  }
});
