// Starts the playground's server and Chromium. CHROMIUM names another program than the one on the PATH.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { type Browser, chromium, type Page } from "playwright-core";

export interface Site {
  browser: Browser;
  url: string;
  stop(): Promise<void>;
}

const quietFlags = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

export async function start(): Promise<Site> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "chromium is not on the PATH");
  const browser = await chromium.launch({ executablePath, args: quietFlags });
  const server = spawn(process.execPath, ["serve.mjs", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  const stop = async (): Promise<void> => {
    server.kill();
    await browser.close();
  };
  const lines = createInterface(server.stdout);
  const [line = ""] = (await Promise.race([once(lines, "line"), once(lines, "close")])) as string[];
  const url = /http:\S+/.exec(line)?.[0];
  if (!url) {
    await stop();
    assert.fail("the server did not start");
  }
  return { browser, url, stop };
}

/** Waits until the page has every answer that it asked the engine for. */
export async function settled(page: Page): Promise<void> {
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
}
