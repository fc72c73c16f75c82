/** Where programs may be. Pure, so that the Windows rules can be tested anywhere. */

import path from "node:path";

export interface Host {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  home: string;
  isProgram(file: string): boolean;
}

export interface Workspace {
  isTrusted: boolean;
  folder: string | undefined;
}

/** A setting as `inspect` gives it. */
export interface PathSetting {
  globalValue?: unknown;
  workspaceValue?: unknown;
}

export interface Command {
  program: string;
  args: string[];
}

// Batch files are left out: they need a shell.
const WINDOWS_EXTENSIONS = [".com", ".exe"];
const WORKSPACE_FOLDER = /^\$\{workspaceFolder\}(?=[\\/])/;

/** Returns the absolute path or the bare name in a setting; nothing if it is unset or unsafe. */
export function configuredProgram(
  setting: PathSetting | undefined,
  workspace: Workspace,
  host: Host,
): string | undefined {
  const value = (workspace.isTrusted ? setting?.workspaceValue : undefined) ?? setting?.globalValue;
  const text = typeof value === "string" ? unquoted(value.trim()) : "";
  const paths = pathsOf(host);
  if (!text) return undefined;
  if (/^~[\\/]/.test(text)) return paths.join(host.home, text.slice(2));
  if (paths.isAbsolute(text) || paths.basename(text) === text) return text;
  // Even the user's own relative path leads to a file that the workspace supplies.
  if (!workspace.isTrusted || workspace.folder === undefined) return undefined;
  return paths.join(workspace.folder, text.replace(WORKSPACE_FOLDER, "."));
}

/** Returns the programs that an absolute path or a bare name stands for, best first. */
export function findPrograms(name: string, host: Host): string[] {
  const paths = pathsOf(host);
  const stems = paths.isAbsolute(name) ? [name] : searchPath(host).map((f) => paths.join(f, name));
  const files = stems.flatMap((stem) => withExtensions(stem, host));
  return [...new Set(files)].filter((file) => host.isProgram(file));
}

/** Relative and empty entries mean the current folder, and are dropped. */
function searchPath(host: Host): string[] {
  const paths = pathsOf(host);
  const folders = (variable("PATH", host) ?? "").split(paths.delimiter).map(unquoted);
  return folders.filter((folder) => paths.isAbsolute(folder));
}

function withExtensions(stem: string, host: Host): string[] {
  const extension = path.win32.extname(stem).toLowerCase();
  if (host.platform !== "win32" || WINDOWS_EXTENSIONS.includes(extension)) return [stem];
  const listed = variable("PATHEXT", host)?.toLowerCase().split(";") ?? WINDOWS_EXTENSIONS;
  return listed.filter((e) => WINDOWS_EXTENSIONS.includes(e)).map((e) => stem + e);
}

function variable(name: string, host: Host): string | undefined {
  if (host.platform !== "win32") return host.env[name];
  return Object.entries(host.env).find(([key]) => key.toUpperCase() === name)?.[1];
}

/** Windows adds quotes to a copied path, and allows them in PATH. */
function unquoted(text: string): string {
  return text.replace(/^"(.*)"$/, "$1");
}

function pathsOf(host: Host): path.PlatformPath {
  return host.platform === "win32" ? path.win32 : path.posix;
}
