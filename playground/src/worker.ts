// Runs one instance of the engine. It posts "" when it has started, and then the answer to each request.
import type { ToWorker } from "./protocol.ts";

declare function importScripts(url: string): void;
declare function lexlsCall(method: string, request: string): string | undefined;
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

importScripts("wasm_exec.js");

async function start(module: WebAssembly.Module): Promise<void> {
  const go = new Go();
  void go.run(await WebAssembly.instantiate(module, go.importObject));
  postMessage("");
}

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (!("method" in data)) {
    start(data).catch(reportError);
    return;
  }
  const answer = lexlsCall(data.method, data.request);
  if (answer === undefined) throw new Error("it has exited; the console says why");
  postMessage(answer);
};
