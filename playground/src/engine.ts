import type { Methods, ToWorker } from "./protocol.ts";

/** How long a call may take, in seconds. Only a scan has to keep up with the typing. */
const timeLimits = { paint: 10, check: 60, import: 60, css: 60 };
/** How long, in milliseconds, a call may take if it is out of date. Past this a new worker is quicker. */
const patience = 1000;

/** The error of a slow call whose answer was no longer wanted. */
export class Outdated extends Error {}

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch("lexls.wasm");
  if (!response.ok) throw new Error(`lexls.wasm could not be loaded (status ${response.status})`);
  // Streaming would need the server to know the file's media type.
  return WebAssembly.compile(await response.arrayBuffer());
}

function exchange(worker: Worker, message: ToWorker): Promise<string> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<string>) => {
      resolve(data);
    };
    worker.onerror = (event: Event) => {
      reject(new Error(`the engine failed: ${event instanceof ErrorEvent ? event.message : "it could not be loaded"}`));
    };
    worker.postMessage(message);
  });
}

/**
 * The engine in a worker of its own, which takes one call at a time. WebAssembly cannot be interrupted, so
 * a call is stopped by ending the worker. After any error the engine has forgotten its text.
 */
export class Engine {
  #worker: Worker | undefined;

  async call<M extends keyof Methods>(
    method: M,
    request: Methods[M]["request"],
    isOutdated: () => boolean = () => false,
  ): Promise<Methods[M]["result"]> {
    let watchdog: number | undefined;
    try {
      if (!this.#worker) {
        const module = await (compiled ??= compile());
        this.#worker = new Worker("worker.js");
        await exchange(this.#worker, module);
      }
      const stopped = new Promise<never>((_, reject) => {
        let waited = 0;
        watchdog = window.setInterval(() => {
          waited += patience;
          if (isOutdated()) reject(new Outdated());
          if (waited >= timeLimits[method] * 1000) reject(new Error(`it was stopped after ${timeLimits[method]} seconds`));
        }, patience);
      });
      const encoded = await Promise.race([exchange(this.#worker, { method, request: JSON.stringify(request) }), stopped]);
      const answer = JSON.parse(encoded) as { result: Methods[M]["result"] } | { error: string };
      if ("error" in answer) throw new Error(answer.error);
      return answer.result;
    } catch (error) {
      this.stop();
      throw error;
    } finally {
      clearInterval(watchdog);
    }
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}

/** Makes one call, in a worker that ends with it. */
export const callOnce: Engine["call"] = (method, request, isOutdated) => {
  const engine = new Engine();
  return engine.call(method, request, isOutdated).finally(() => {
    engine.stop();
  });
};
