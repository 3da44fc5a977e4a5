// Languages that VS Code knows by another id, or not at all.
import { test } from "node:test";
import { dark, read } from "./samples.ts";
import { Workbench } from "./workbench.ts";

interface Case {
  file: string;
  text: string;
  language: string;
  class: "number" | "comment";
}

test("a built-in grammar is found whatever VS Code calls the file's type", async (context) => {
  const cases = JSON.parse(read("languages.json")) as Case[];
  const code = await Workbench.start({
    files: Object.fromEntries(cases.map(({ file, text }) => [file, text])),
    settings: { "lexls.languages": { html: true } }, // a small one is left to VS Code's own server
  });
  context.after(() => code.stop());
  for (const item of cases) {
    await code.open(item.file);
    await code.expectStatus(`lexls: ${item.language}`);
    await code.expect("4321", dark[item.class]);
  }
});
