/** Chooses the banan to run: the one in the settings, the one on PATH, or the extension's own. */

import fs from "node:fs/promises";
import path from "node:path";
import * as vscode from "vscode";
import { warn } from "../messages";
import { SECTION } from "../overrides";
import { type PathMap, pathMap } from "../wasm/virtualPaths";
import { host } from "./host";
import { type Command, configuredProgram, findPrograms } from "./paths";
import { Runner } from "./runner";

/** -I keeps the current folder and PYTHONPATH from shadowing modules. */
const RUN_FROM_FOLDER = [
  ...["-I", "-X", "utf8", "-c"],
  "import sys; assert sys.version_info >= (3, 11); sys.path.insert(0, sys.argv.pop(1)); " +
    "from banan.cli.main import run; run()",
];

export interface Launch extends Command {
  env?: NodeJS.ProcessEnv;
  /** Set where the server sees files under other paths than the editor does. */
  paths?: PathMap;
  /** banan 0.1 would read HTML or JSON as plain text, and its fixes could break them. */
  readsOnlyProse?: boolean;
}

export class Locator {
  /** The working directory of all that the extension runs. */
  readonly storage: string;
  private readonly runner: Runner;

  constructor(
    private readonly context: vscode.ExtensionContext,
    log: vscode.OutputChannel,
  ) {
    this.storage = context.globalStorageUri.fsPath;
    this.runner = new Runner(this.storage, log.appendLine.bind(log));
  }

  async locate(): Promise<Launch> {
    await fs.mkdir(this.storage, { recursive: true });
    void this.removeInstalledCopies();
    return (await this.installed()) ?? (await this.inUsersPython()) ?? this.inWebAssembly();
  }

  private async installed(): Promise<Launch | undefined> {
    const configured = programSetting("path");
    const command = await this.firstWorking(configured ?? "banan", []);
    if (command) {
      const hasFormats = await this.runner.answers(command, ["check", "--help"], /--formats/);
      return { ...command, readsOnlyProse: !hasFormats };
    }
    if (configured === undefined) return undefined;
    throw new Error(
      vscode.l10n.t(
        "“{0}” is not a working banan. Correct or clear the setting banan.path.",
        configured,
      ),
    );
  }

  private async inUsersPython(): Promise<Launch | undefined> {
    const configured = programSetting("pythonPath");
    if (configured === undefined) return undefined;
    const packages = this.context.asAbsolutePath("runtime/site-packages");
    const command = await this.firstWorking(configured, [...RUN_FROM_FOLDER, packages]);
    if (command) return command;
    void warn(
      vscode.l10n.t(
        "“{0}” is not Python 3.11 or later, so the built-in one is used. Correct or clear the setting banan.pythonPath.",
        configured,
      ),
    );
    return undefined;
  }

  /** The editor's own program is a Node too. */
  private inWebAssembly(): Launch {
    return {
      program: process.execPath,
      args: [this.context.asAbsolutePath("server.js")],
      env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
      paths: host.platform === "win32" ? pathMap(host.platform) : undefined,
    };
  }

  private async firstWorking(name: string, args: string[]): Promise<Command | undefined> {
    for (const program of findPrograms(name, host)) {
      if (await this.runner.isBanan({ program, args })) return { program, args };
    }
    return undefined;
  }

  /** Version 0.1 of the extension installed banan here. What is in use goes another time. */
  private async removeInstalledCopies(): Promise<void> {
    const copies = (await fs.readdir(this.storage)).filter((name) => name.startsWith("venv-"));
    await Promise.allSettled(
      copies.map((name) => fs.rm(path.join(this.storage, name), { recursive: true })),
    );
  }
}

function programSetting(key: "path" | "pythonPath"): string | undefined {
  const { isTrusted, workspaceFolders } = vscode.workspace;
  const workspace = { isTrusted, folder: workspaceFolders?.[0]?.uri.fsPath };
  return configuredProgram(
    vscode.workspace.getConfiguration(SECTION).inspect(key),
    workspace,
    host,
  );
}
