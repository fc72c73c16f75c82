/** Runs programs: never through a shell, and never in a folder that a workspace controls. */

import { spawn } from "node:child_process";
import { reasonOf } from "../text";
import type { Command } from "./paths";

const PROBE_TIMEOUT_MS = 30_000;

export class Runner {
  constructor(
    private readonly folder: string,
    private readonly log: (text: string) => void,
  ) {}

  /** Returns the output, or rejects with its last line. Settles only once the program has ended. */
  run(command: Command, moreArgs: string[], signal?: AbortSignal): Promise<string> {
    signal?.throwIfAborted();
    const args = [...command.args, ...moreArgs];
    this.log(`> ${[command.program, ...args].join(" ")}\n`);
    return new Promise((resolve, reject) => {
      const child = spawn(command.program, args, {
        cwd: this.folder,
        stdio: ["ignore", "pipe", "pipe"],
        windowsHide: true,
        killSignal: "SIGKILL",
        signal,
      });
      let output = "";
      let failure: Error | undefined;
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding("utf8").on("data", (text: string) => {
          output += text;
          this.log(text);
        });
      }
      child.on("error", (error) => {
        failure = error;
        // A grandchild could hold the pipes open for ever.
        child.stdout.destroy();
        child.stderr.destroy();
      });
      child.on("close", (code, killedBy) => {
        const lastLine = output.trim().split("\n").at(-1);
        if (code === 0 && !failure) resolve(output);
        else reject(failure ?? new Error(lastLine || `it ended with ${String(code ?? killedBy)}`));
      });
    });
  }

  /** Tells whether a short run succeeds and prints what is expected. */
  async answers(command: Command, args: string[], expected: RegExp): Promise<boolean> {
    try {
      return expected.test(await this.run(command, args, AbortSignal.timeout(PROBE_TIMEOUT_MS)));
    } catch (error) {
      this.log(`failed: ${reasonOf(error)}\n`);
      return false;
    }
  }

  isBanan(command: Command): Promise<boolean> {
    return this.answers(command, ["--version"], /^banan \d/m);
  }
}
