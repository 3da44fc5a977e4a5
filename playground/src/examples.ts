import embedding from "./examples/embedding.lexls";
import embeddingText from "./examples/embedding.txt";
import extending from "./examples/extending.lexls";
import extendingText from "./examples/extending.txt";
import lookahead from "./examples/lookahead.lexls";
import lookaheadText from "./examples/lookahead.txt";
import sprout from "./examples/sprout.lexls";
import sproutText from "./examples/sprout.txt";
import type { State } from "./link.ts";

/** An example opens as if the last character of `typed` had just been typed. */
function example(title: string, grammar: string, text: string, typed: string): State & { title: string } {
  const to = text.indexOf(typed) + typed.length;
  return { title, grammar, text, lastEdit: { from: to - 1, to, removed: "" } };
}

export const examples = [
  example("A small language", sprout, sproutText, "= 10.."),
  example("Lookahead and the cut", lookahead, lookaheadText, "00FFX"),
  example("Captures and embedding", embedding, embeddingText, "30; --"),
  example("Extending Go", extending, extendingText, "age >="),
] as const;
