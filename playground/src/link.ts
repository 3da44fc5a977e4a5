// A link holds the page's state after its #, which no server sees: JSON, deflated, in base64 for URLs.

export interface State {
  grammar: string;
  text: string;
  lastEdit?: LastEdit;
}

/** The text from `from` to `to`, in UTF-16 units, has taken the place of `removed`. */
export interface LastEdit {
  from: number;
  to: number;
  removed: string;
}

/** Characters that a LastEdit may add or remove, since it is kept in the link and replayed for each change of the grammar. */
export const maxLastEdit = 1000;
/** Characters of a link. Firefox takes no address past 1 MiB. */
const maxLength = 1_000_000;
/** Bytes of its JSON, since a short link can inflate to a thousand times its size. */
const maxBytes = 8 << 20;

export async function encode(state: State): Promise<string> {
  const json = new Blob([JSON.stringify(state)]);
  const tooLarge = new Error("The grammar and the text are too large for a link.");
  if (json.size > maxBytes) throw tooLarge;
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const encoded = btoa(Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join(""));
  if (encoded.length > maxLength) throw tooLarge;
  return encoded.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function decode(encoded: string): Promise<State> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      if ((size += chunk.length) > maxBytes) throw new RangeError();
      output.enqueue(chunk);
    },
  });
  try {
    const deflated = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const json = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit);
    const { grammar, text, lastEdit } = (await new Response(json).json()) as Record<string, unknown>;
    if (typeof grammar !== "string" || typeof text !== "string") throw new TypeError();
    return { grammar, text, lastEdit: lastEdit === undefined ? undefined : checkEdit(lastEdit, text) };
  } catch (cause) {
    const reason = size > maxBytes ? `holds more than ${maxBytes >> 20} MiB` : "is damaged or cut short";
    throw new Error(`This link ${reason}, so it was not opened.`, { cause });
  }
}

function checkEdit(edit: unknown, text: string): LastEdit {
  const { from, to, removed } = edit as Record<string, unknown>;
  const isOffset = (n: unknown): n is number => typeof n === "number" && Number.isInteger(n) && n >= 0 && n <= text.length;
  if (!isOffset(from) || !isOffset(to) || from > to || typeof removed !== "string") throw new TypeError();
  // The editor has no carriage returns, so the offsets would be wrong.
  if (text.includes("\r") || removed.includes("\r")) throw new TypeError();
  return { from, to, removed };
}
