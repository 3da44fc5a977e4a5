// A workspace whose files are not on the server's disk.
import * as assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { dark, grammar, virtualFiles } from "./samples.ts";
import { Workbench, writeFiles } from "./workbench.ts";

test("a virtual workspace has the built-in grammars and the user's, where New Grammar writes", async (context) => {
  const code = await Workbench.start({
    files: { "a.calc": "let x = 12\n", "data.json": "[1]\n" },
    extensions: virtualFiles(),
    scheme: "virtual",
  });
  context.after(() => code.stop());
  await code.open("data.json");
  await code.page.locator('.monaco-editor.focused[data-uri^="virtual:"]').waitFor();
  await code.expectStatus("lexls: json");
  writeFiles(code.home, { "config/lexls/grammars/calc.lexls": grammar });
  await code.open("a.calc");
  await code.expect("12", dark.number);
  await code.page.keyboard.type("if ");
  await code.expect("if", dark.keyword);
  await code.command("lexls: New Grammar");
  await code.page.getByText("The language's name").waitFor();
  await code.page.keyboard.type("demo\n");
  await code.expectStatus("lexls: demo");
  assert.ok(existsSync(`${code.home}/config/lexls/grammars/demo.lexls`));
  assert.ok(!existsSync(`${code.folder}/.lexls`));
});
