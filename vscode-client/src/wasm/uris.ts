/** Documents' URIs as the server in WebAssembly must be given them, and back. */

import type { PathMap } from "./virtualPaths";

/** The parts of VS Code's Uri that name a file. */
export interface Place {
  scheme: string;
  authority: string;
  path: string;
}

const ON_DISK = ["file", "vscode-notebook-cell"];

export function virtualPlace({ scheme, authority, path }: Place, paths: PathMap): Partial<Place> {
  // On a drive, the URI's path is the virtual one already. A share's server is its authority.
  if (!ON_DISK.includes(scheme) || !authority || /^\/[a-z]:/i.test(path)) return {};
  return { authority: "", path: paths.toVirtual(`//${authority}${path}`) };
}

export function hostPlace({ scheme, path }: Place, paths: PathMap): Partial<Place> {
  const share = ON_DISK.includes(scheme) && /^\\\\([^\\]+)(.*)/.exec(paths.toHost(path) ?? "");
  if (!share) return {};
  const [, authority = "", rest = ""] = share;
  return { authority, path: rest.replaceAll("\\", "/").replace(/\/$/, "") };
}
