// Finds and starts the lexls program.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chmod } from "node:fs/promises";
import * as os from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import { grammarPath } from "./packages.ts";

const SUFFIX = process.platform === "win32" ? ".exe" : "";

/** Searches PATH's absolute folders only: left to itself, Windows tries the working directory first. */
function lookUp(name: string): string {
  const file = name.endsWith(SUFFIX) ? name : name + SUFFIX;
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return path.join(folders.find((folder) => existsSync(path.join(folder, file))) ?? os.homedir(), file);
}

export class Program {
  private readonly bundled: string;

  constructor(context: vscode.ExtensionContext) {
    this.bundled = context.asAbsolutePath(path.join("bin", `lexls${SUFFIX}`));
  }

  /** VS Code itself hides an untrusted workspace's `lexls.path`, which package.json lists as restricted. */
  get path(): string {
    const chosen = vscode.workspace.getConfiguration("lexls").get<string>("path", "");
    if (chosen === "") {
      return this.bundled;
    }
    if (chosen === path.basename(chosen)) {
      return lookUp(chosen);
    }
    // A user's relative path must not reach into an untrusted workspace either.
    const first = vscode.workspace.workspaceFolders?.[0]?.uri;
    const folder = vscode.workspace.isTrusted && first?.scheme === "file" ? first.fsPath : undefined;
    return path.resolve(folder ?? os.homedir(), chosen.replace(/^~(?=[\\/])/, os.homedir()));
  }

  async serve(): Promise<ChildProcessWithoutNullStreams> {
    if (this.path === this.bundled) {
      // Some ways of installing an extension lose the mode. If this fails, so will spawn, and it says why.
      await chmod(this.bundled, 0o755).catch(() => undefined);
    }
    const env = { ...process.env, LEXLS_GRAMMAR_PATH: grammarPath() };
    const child = spawn(this.path, ["serve"], { windowsHide: true, env });
    await once(child, "spawn");
    return child;
  }
}
