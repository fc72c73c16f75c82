/** Chooses the banan to run: the one in the settings, the one on PATH, or the extension's own. */

import fs from "node:fs/promises";
import * as vscode from "vscode";
import { inform, warn } from "../messages";
import { SECTION } from "../overrides";
import { reasonOf } from "../text";
import { Copies, type Wheel, wheelIn } from "./copies";
import { host } from "./host";
import { type Command, configuredProgram, findPrograms, pythonCandidates } from "./paths";
import { firstSuitable, noPythonMessage } from "./python";
import { Runner } from "./runner";

const INSTALL = "Install";
const OFFER =
  "Install the Bangla spelling checker? It comes with this extension and goes into the " +
  "extension's own storage. The libraries that it needs are downloaded from pip's package index.";

export class Locator {
  /** The working directory of all that the extension runs. */
  readonly storage: string;
  private readonly wheelFolder: string;
  private readonly runner: Runner;
  private readonly copies: Copies;

  constructor(context: vscode.ExtensionContext, log: vscode.OutputChannel) {
    this.storage = context.globalStorageUri.fsPath;
    this.wheelFolder = context.asAbsolutePath("wheel");
    this.runner = new Runner(this.storage, log.append.bind(log));
    this.copies = new Copies(this.storage, this.runner);
  }

  /** Returns nothing if banan has yet to be installed, and the user has not agreed to that. */
  async locate(mayInstall: boolean, signal: AbortSignal): Promise<Command | undefined> {
    await fs.mkdir(this.storage, { recursive: true });
    const configured = programSetting("path");
    for (const program of findPrograms(configured ?? "banan", host)) {
      const command = { program, args: [] };
      if (await this.runner.isBanan(command)) return command;
    }
    if (configured !== undefined) {
      throw new Error(
        `“${configured}” is not a working banan. Correct or clear the setting banan.path.`,
      );
    }
    return this.ownCopy(mayInstall, signal);
  }

  /** Resolves when the user answers, which may be never. */
  async offerInstall(): Promise<boolean> {
    return (await inform(OFFER, INSTALL, "Not Now")) === INSTALL;
  }

  private async ownCopy(mayInstall: boolean, signal: AbortSignal): Promise<Command | undefined> {
    const wheel = await wheelIn(this.wheelFolder);
    const copies = await this.copies.finished();
    const current = await this.copies.firstWorking(copies.filter((c) => c.digest === wheel.digest));
    if (current) return current;
    try {
      const python = await this.python();
      // Whoever agreed to the first install is not asked again for an update or a repair.
      if (!mayInstall && copies.length === 0) return undefined;
      const installed = await this.install(wheel, python, signal);
      return installed ?? (await this.copies.firstWorking(copies));
    } catch (error) {
      const earlier = await this.copies.firstWorking(copies);
      if (!earlier) throw error;
      void warn(`The earlier version stays in use. ${reasonOf(error)}`);
      return earlier;
    }
  }

  private async python(): Promise<Command> {
    const configured = programSetting("pythonPath");
    const python = await firstSuitable(pythonCandidates(configured, host), this.runner);
    if (!python) throw new Error(noPythonMessage(configured, host.platform));
    return python;
  }

  /** Returns nothing if it is cancelled. */
  private install(
    wheel: Wheel,
    python: Command,
    signal: AbortSignal,
  ): Thenable<Command | undefined> {
    const location = vscode.ProgressLocation.Notification;
    const options = { location, title: "Installing banan", cancellable: true };
    return vscode.window.withProgress(options, async (progress, token) => {
      const button = new AbortController();
      token.onCancellationRequested(() => {
        button.abort();
      });
      const cancelled = AbortSignal.any([signal, button.signal]);
      const report = (message: string) => {
        progress.report({ message });
      };
      try {
        return await this.copies.install(wheel, python, report, cancelled);
      } catch (error) {
        if (cancelled.aborted) return undefined;
        const advice = "Check the internet connection, then run “banan: Restart”.";
        throw new Error(`The install failed (${reasonOf(error)}). ${advice}`, { cause: error });
      }
    });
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
