/** A code-server with the packaged extension installed. */

import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { eventually } from "./eventually";
import type { Sandbox } from "./sandbox";

const EDITOR_DIR = path.resolve(process.env.BANAN_EDITOR_DIR ?? "../.tools/vscode");
const NODE = path.join(EDITOR_DIR, `node24/node_modules/node-linux-${process.arch}/bin/node`);
const ENTRY = path.join(EDITOR_DIR, "cs/node_modules/code-server/out/node/entry.js");
const VSIX = path.resolve("../dist/banan.vsix");
const SERVE = [
  ...["--bind-addr", "127.0.0.1:0", "--auth", "none"],
  ...["--disable-telemetry", "--disable-update-check", "--disable-proxy"],
];

export interface Options {
  PATH: string | undefined;
  isTrusted: boolean;
  locale?: string;
}

export interface Process {
  pid: number;
  parent: number;
  command: string;
}

export class CodeServer {
  private output = "";
  private readonly child: ChildProcess;

  constructor(sandbox: Sandbox, { PATH, isTrusted, locale }: Options) {
    assert.ok(fs.existsSync(ENTRY), `no editor: run bash test/install-editor.sh ${EDITOR_DIR}`);
    assert.ok(fs.existsSync(VSIX), "no extension: run npm run package");
    const args = [
      ENTRY,
      "--user-data-dir",
      sandbox.profile,
      "--extensions-dir",
      sandbox.extensions,
    ];
    // VSCODE_CLI keeps it from taking PATH from a login shell.
    const env = { ...sandbox.environment(PATH), EXTENSIONS_GALLERY: "{}", VSCODE_CLI: "1" };
    execFileSync(NODE, [...args, "--install-extension", VSIX], { env, stdio: "pipe" });
    if (locale) args.push("--locale", installLanguagePack(sandbox, locale));
    const trust = isTrusted ? ["--disable-workspace-trust"] : [];
    // Started in the project, as `code .` is, and in a process group that can be ended whole.
    const options = { env, cwd: sandbox.project, detached: true };
    this.child = spawn(NODE, [...args, ...SERVE, ...trust], options);
    // Ctrl+C does not reach that group.
    process.once("exit", () => void this.stop());
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.on("data", (data: Buffer) => (this.output += data.toString()));
    }
  }

  address(): Promise<URL> {
    return eventually(() => {
      const address = /listening on (http:\S+)/.exec(this.output)?.[1];
      assert.ok(address, `code-server did not start:\n${this.output}`);
      return new URL(address);
    });
  }

  /** Returns the language servers among its descendants. */
  checkers(): Process[] {
    const all = fs.readdirSync("/proc").flatMap((name) => processAt(Number(name)) ?? []);
    const below = (pid: number | undefined): Process[] =>
      all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...below(child.pid)]);
    return below(this.child.pid).filter(({ command }) => command.endsWith(" server"));
  }

  async stop(): Promise<void> {
    const { pid, exitCode, signalCode } = this.child;
    if (pid === undefined || exitCode !== null || signalCode !== null) return;
    process.kill(-pid, "SIGKILL");
    await once(this.child, "exit");
  }
}

function processAt(pid: number): Process | undefined {
  try {
    const parent = Number(
      /^PPid:\s*(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))?.[1],
    );
    const command = fs.readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ").trim();
    return { pid, parent, command };
  } catch {
    return undefined;
  }
}

/** VS Code takes a display language only from a language pack. This one translates nothing. */
function installLanguagePack(sandbox: Sandbox, locale: string): string {
  const vscode = path.join(sandbox.root, "main.i18n.json");
  sandbox.write(vscode, JSON.stringify({ contents: {} }));
  const extensions = [{ extensionIdentifier: { id: "test.pack" }, version: "1.0.0" }];
  const pack = { hash: "test", extensions, translations: { vscode } };
  sandbox.write(
    path.join(sandbox.profile, "languagepacks.json"),
    JSON.stringify({ [locale]: pack }),
  );
  return locale;
}
