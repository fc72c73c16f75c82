/** Finding a Python that can install banan. */

import type { Command } from "./paths";
import type { Runner } from "./runner";

/** -I keeps the current folder and PYTHONPATH from shadowing modules. */
export const ISOLATED = ["-I", "-X", "utf8"];

// Debian ships venv without ensurepip, which it needs.
const PROBE = "import sys, venv, ensurepip; print('suitable:', sys.version_info >= (3, 11))";

const HOW_TO_GET: Partial<Record<NodeJS.Platform, string>> = {
  linux: "Install it with your system's package manager (on Debian and Ubuntu: python3-venv)",
};

export async function firstSuitable(
  candidates: Command[],
  runner: Runner,
): Promise<Command | undefined> {
  for (const { program, args } of candidates) {
    const python = { program, args: [...args, ...ISOLATED] };
    if (await runner.answers(python, ["-c", PROBE], /^suitable: True/m)) return python;
  }
  return undefined;
}

export function noPythonMessage(configured: string | undefined, platform: NodeJS.Platform): string {
  const need = "Checking needs Python 3.11 or later, with venv";
  if (configured !== undefined) {
    return `${need}, and “${configured}” is not one. Correct or clear the setting banan.pythonPath.`;
  }
  const how = HOW_TO_GET[platform] ?? "Install it from python.org";
  return `${need}, and none was found. ${how} and restart VS Code, or set banan.pythonPath.`;
}
