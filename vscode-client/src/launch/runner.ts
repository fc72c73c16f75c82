/** Tries programs out: never through a shell, and never in a folder that a workspace controls. */

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { reasonOf } from "../text";
import type { Command } from "./paths";

const PROBE_TIMEOUT_MS = 30_000;

export class Runner {
  constructor(
    private readonly folder: string,
    private readonly log: (line: string) => void,
  ) {}

  /** Tells whether a short run succeeds and prints what is expected. */
  async answers(command: Command, moreArgs: string[], expected: RegExp): Promise<boolean> {
    const args = [...command.args, ...moreArgs];
    this.log(`> ${[command.program, ...args].join(" ")}`);
    try {
      const { stdout } = await promisify(execFile)(command.program, args, {
        cwd: this.folder,
        windowsHide: true,
        killSignal: "SIGKILL",
        timeout: PROBE_TIMEOUT_MS,
      });
      return expected.test(stdout);
    } catch (error) {
      this.log(reasonOf(error));
      return false;
    }
  }

  isBanan(command: Command): Promise<boolean> {
    return this.answers(command, ["--version"], /^banan \d/m);
  }
}
