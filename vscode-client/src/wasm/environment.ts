/** The environment in which Pyodide's Python finds the same user's files as a native banan. */

import path from "node:path";
import type { Host } from "../launch/paths";
import { pathMap } from "./virtualPaths";

export function virtualEnvironment({ platform, env, home }: Host): Record<string, string> {
  const paths = pathMap(platform);
  return {
    HOME: paths.toVirtual(home),
    XDG_CONFIG_HOME: paths.toVirtual(settingsFolder(platform, env, home)),
    // Python splits this at colons, which a drive has too.
    DICPATH: platform === "win32" ? "" : (env.DICPATH ?? ""),
  };
}

function settingsFolder(platform: NodeJS.Platform, env: Host["env"], home: string): string {
  if (platform === "win32") return env.LOCALAPPDATA ?? path.win32.join(home, "AppData", "Local");
  const usual = platform === "darwin" ? "Library/Application Support" : ".config";
  return env.XDG_CONFIG_HOME?.trim() || path.posix.join(home, usual);
}
