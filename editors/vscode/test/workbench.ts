// VS Code's real workbench in Chromium, with the built .vsix installed. Run through ../with-vscode.
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, type Browser, type Page } from "playwright-core";

const TIMEOUT_MS = Number(process.env.LEXLS_TEST_TIMEOUT_MS ?? 120_000);

export function fromEnvironment(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set: run this through editors/vscode/with-vscode`);
  return value;
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

export interface Options {
  files: Record<string, string>;
  settings?: object;
  /** Further extensions, as the files of the extensions folder. */
  extensions?: Record<string, string>;
  /** A further extension, which is installed after lexls. */
  vsix?: Buffer;
  withoutLexls?: boolean;
  /** Open the folder in Restricted Mode. */
  untrusted?: boolean;
  /** Open the folder under this scheme, which an extension has to serve. */
  scheme?: string;
  size?: { width: number; height: number };
}

// Keeps the screen free of all but the editor, and typed text as it is typed.
const QUIET = {
  "workbench.colorTheme": "Dark+",
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "security.workspace.trust.startupPrompt": "never",
  "extensions.ignoreRecommendations": true,
  "extensions.autoCheckUpdates": false,
  "telemetry.telemetryLevel": "off",
  "workbench.editor.useModal": "off",
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "files.autoSave": "off",
  "files.hotExit": "off",
  "workbench.editorLargeFileConfirmation": 1024,
  "editor.quickSuggestions": { other: false, comments: false, strings: false },
  "editor.suggestOnTriggerCharacters": false,
  "editor.autoClosingQuotes": "never",
  "editor.autoClosingBrackets": "never",
  "editor.autoClosingComments": "never",
};

/** Runs in the page: how the first `text` in an editor is drawn, or "mixed" if its parts differ. */
export function styleOnScreen({ text, property }: { text: string; property: string }): string | undefined {
  for (const line of document.querySelectorAll(":is(.editor-instance, .notebookOverlay) .view-line")) {
    const from = line.textContent.replaceAll("\u00a0", " ").indexOf(text);
    if (from < 0) continue;
    const values = new Set<string>();
    let at = 0;
    for (const span of line.querySelectorAll(":scope > span > span")) {
      const end = at + span.textContent.length;
      if (end > from && at < from + text.length) values.add(getComputedStyle(span).getPropertyValue(property));
      at = end;
    }
    return values.size === 1 ? [...values][0] : "mixed";
  }
  return undefined;
}

export class Workbench {
  readonly home = fs.mkdtempSync(path.join(os.tmpdir(), "lexls-vscode-"));
  readonly folder = path.join(this.home, "project");
  page!: Page;
  private settings: object = QUIET;
  private server?: ChildProcess;
  private browser?: Browser;

  static async start(options: Options): Promise<Workbench> {
    const workbench = new Workbench();
    try {
      await workbench.launch(options);
    } catch (error) {
      await workbench.stop();
      throw error;
    }
    return workbench;
  }

  private async launch(options: Options): Promise<void> {
    writeFiles(this.folder, options.files);
    writeFiles(path.join(this.home, "extensions"), options.extensions ?? {});
    this.settings = { ...QUIET, ...options.settings };
    writeFiles(this.home, { "data/User/settings.json": JSON.stringify(this.settings) });
    const address = await this.serve(options);
    this.browser = await chromium.launch({
      executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.browser.newPage({
      viewport: options.size ?? { width: 1200, height: 800 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    this.page.setDefaultTimeout(TIMEOUT_MS);
    const folder = options.scheme ? `${options.scheme}:${this.folder}` : this.folder;
    await this.page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await this.page.locator(".explorer-item").first().waitFor();
  }

  private async serve(options: Options): Promise<string> {
    const program = path.join(fromEnvironment("LEXLS_VSCODE"), "code-server");
    const folders = ["--user-data-dir", `${this.home}/data`, "--extensions-dir", `${this.home}/extensions`];
    const offline = ["--disable-telemetry", "--disable-update-check"];
    const own = { HOME: this.home, XDG_CONFIG_HOME: `${this.home}/config`, XDG_DATA_HOME: `${this.home}/share` };
    const env = { ...process.env, ...own, EXTENSIONS_GALLERY: "{}" };
    if (!options.withoutLexls) {
      execFileSync(program, [...folders, ...offline, "--install-extension", fromEnvironment("LEXLS_VSIX")], { env });
    }
    if (options.vsix) {
      fs.writeFileSync(`${this.home}/further.vsix`, options.vsix);
      execFileSync(program, [...folders, ...offline, "--install-extension", `${this.home}/further.vsix`], { env });
    }
    const flags = [...offline, "--bind-addr", "127.0.0.1:0", "--auth", "none"];
    const trust = options.untrusted ? [] : ["--disable-workspace-trust"];
    // In a process group of its own, so that stop ends the extension host and lexls too.
    const server = spawn(program, [...folders, ...flags, ...trust], { env, detached: true });
    this.server = server;
    process.once("exit", this.killServer);
    let output = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += String(chunk)));
    const address = (): string | undefined => /listening on (http:\S+)/.exec(output)?.[1];
    await this.until(address, Boolean, () => `code-server to listen:\n${output}`);
    return address() ?? "";
  }

  private readonly killServer = (): void => {
    if (this.server?.pid) process.kill(-this.server.pid, "SIGKILL");
  };

  async stop(): Promise<void> {
    await this.browser?.close();
    process.off("exit", this.killServer);
    if (this.server?.exitCode === null) {
      const ended = once(this.server, "exit");
      this.killServer();
      await ended;
    }
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Changes the user's settings. */
  async configure(settings: object): Promise<void> {
    this.settings = { ...this.settings, ...settings };
    await this.command("Preferences: Open User Settings (JSON)");
    await this.focused("settings.json");
    await this.press("Control+a");
    await this.paste(JSON.stringify(this.settings));
    await this.page.locator(".tab.active.dirty").waitFor();
    await this.press("Control+s");
    await this.page.locator(".tab.active:not(.dirty)").waitFor();
    await this.command("View: Close Editor");
  }

  async paste(text: string): Promise<void> {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.press("Control+v");
  }

  async until<T>(read: () => T | Promise<T>, good: (value: T) => boolean, what: () => string): Promise<void> {
    const deadline = Date.now() + TIMEOUT_MS;
    for (let value = await read(); !good(value); value = await read()) {
      if (Date.now() > deadline) throw new Error(`timed out waiting for ${what()}; found ${JSON.stringify(value)}`);
      await sleep(25);
    }
  }

  /** Opens a file at the top of the project, from the explorer. */
  async open(name: string): Promise<void> {
    await this.page.locator(".explorer-item").getByText(name, { exact: true }).dblclick();
    await this.focused(name);
  }

  async focused(name: string): Promise<void> {
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"] .view-line`).first().waitFor();
  }

  async command(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${title}`);
    await this.page.locator(".quick-input-list .label-name").getByText(title, { exact: true }).first().click();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  style(text: string, property = "color"): Promise<string | undefined> {
    return this.page.evaluate(styleOnScreen, { text, property });
  }

  expect(text: string, value: string, property = "color"): Promise<void> {
    return this.until(
      () => this.style(text, property),
      (found) => found === value,
      () => `${JSON.stringify(text)} to have the ${property} ${value}`,
    );
  }

  expectStatus(text: string): Promise<void> {
    return this.until(
      () => this.page.locator('[id="lexls.lexls.grammar"]').allInnerTexts(),
      (found) => found.join().trim() === text,
      () => `the status ${JSON.stringify(text)}`,
    );
  }

  /** All notifications since the last call, which are then cleared. */
  async takeMessages(): Promise<string[]> {
    await this.command("Notifications: Show Notifications");
    await this.page.locator(".notifications-center.visible").waitFor();
    const messages = await this.page.locator(".notifications-center .notification-list-item-message").allInnerTexts();
    await this.command("Notifications: Clear All Notifications");
    await this.press("Escape");
    return messages;
  }

  /** The lexls servers in this workbench's process group. */
  serverIds(): number[] {
    const group = String(this.server?.pid);
    return fs.readdirSync("/proc").flatMap((id) => {
      try {
        const [, name, state, , ownGroup] = fs.readFileSync(`/proc/${id}/stat`, "utf8").split(" ");
        return name === "(lexls)" && state !== "Z" && ownGroup === group ? [Number(id)] : [];
      } catch {
        return []; // not a process, or gone
      }
    });
  }
}
