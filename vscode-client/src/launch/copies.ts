/**
 * The extension's own copies of banan: one venv each, in its storage.
 *
 * A venv cannot be moved into place when it is ready, so each install gets a new folder, which
 * counts only once its receipt is written. Two windows can thus install at the same time.
 */

import { createHash } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import { type Command, venvPython } from "./paths";
import { ISOLATED } from "./python";
import type { Runner } from "./runner";

const PREFIX = "venv-";
const RECEIPT = "wheel.sha256";
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;
const PIP_INSTALL = ["-m", "pip", "install", "--no-input", "--no-user", "--prefer-binary"];

export interface Wheel {
  file: string;
  digest: string;
}

export interface Copy {
  folder: string;
  /** Of the wheel that it came from. */
  digest: string;
  command: Command;
}

export async function wheelIn(folder: string): Promise<Wheel> {
  const name = (await fs.readdir(folder)).find((file) => file.endsWith(".whl"));
  if (name === undefined) throw new Error("The extension is incomplete. Install it again.");
  const file = path.join(folder, name);
  const contents = await fs.readFile(file);
  return { file, digest: createHash("sha256").update(contents).digest("hex") };
}

export class Copies {
  constructor(
    private readonly storage: string,
    private readonly runner: Runner,
  ) {}

  async finished(): Promise<Copy[]> {
    const copies = await Promise.all((await this.folders()).map(copyIn));
    return copies.filter((copy) => copy !== undefined);
  }

  /** A copy stops working when the Python that made it is removed. */
  async firstWorking(copies: Copy[]): Promise<Command | undefined> {
    for (const { command } of copies) {
      if (await this.runner.isBanan(command)) return command;
    }
    return undefined;
  }

  async install(
    wheel: Wheel,
    python: Command,
    report: (step: string) => void,
    signal: AbortSignal,
  ): Promise<Command> {
    const folder = await fs.mkdtemp(path.join(this.storage, PREFIX));
    try {
      report("preparing Python");
      // Left to finish even when cancelled: its own children would go on writing to the folder.
      await this.runner.run(python, ["-m", "venv", folder]);
      report("downloading libraries");
      const pip = [...PIP_INSTALL, "--disable-pip-version-check", wheel.file];
      await this.runner.run(pythonIn(folder), pip, signal);
      await this.runner.run(bananIn(folder), ["--version"], signal);
      await fs.writeFile(path.join(folder, RECEIPT), wheel.digest);
    } catch (error) {
      await remove(folder);
      throw error;
    }
    await this.removeOutdated(wheel);
    return bananIn(folder);
  }

  private async removeOutdated(wheel: Wheel): Promise<void> {
    for (const folder of await this.folders()) {
      const copy = await copyIn(folder);
      if (copy ? copy.digest !== wheel.digest : await isAbandoned(folder)) await remove(folder);
    }
  }

  private async folders(): Promise<string[]> {
    const names = (await fs.readdir(this.storage)).filter((name) => name.startsWith(PREFIX));
    return names.map((name) => path.join(this.storage, name));
  }
}

async function copyIn(folder: string): Promise<Copy | undefined> {
  const digest = await fs.readFile(path.join(folder, RECEIPT), "utf8").catch(() => "");
  return digest ? { folder, digest, command: bananIn(folder) } : undefined;
}

/** A recent folder without a receipt may be another window's install. */
async function isAbandoned(folder: string): Promise<boolean> {
  const status = await fs.stat(folder).catch(() => undefined);
  return status !== undefined && Date.now() - status.mtimeMs > ABANDONED_AFTER_MS;
}

async function remove(folder: string): Promise<void> {
  try {
    await fs.rm(path.join(folder, RECEIPT), { force: true });
    await fs.rm(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Windows keeps files that are in use. Without its receipt, the rest goes as abandoned.
  }
}

function pythonIn(folder: string): Command {
  return { program: venvPython(folder, process.platform), args: ISOLATED };
}

function bananIn(folder: string): Command {
  return { ...pythonIn(folder), args: [...ISOLATED, "-m", "banan"] };
}
