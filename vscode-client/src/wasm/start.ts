/** Starts Python in WebAssembly, with banan on its path and this machine's files in view. */

import path from "node:path";
import { pathToFileURL } from "node:url";
import { showHostFiles } from "./files";
import type { Pyodide, PyodideModule } from "./pyodide";
import type { PathMap } from "./virtualPaths";

export async function startPython(
  runtime: string,
  env: Record<string, string>,
  paths: PathMap,
): Promise<Pyodide> {
  const entry = pathToFileURL(path.join(runtime, "pyodide.mjs")).href;
  const pyodide = await ((await import(entry)) as PyodideModule).loadPyodide({
    // The real stdout carries the protocol.
    stdout: console.error,
  });
  const packages = pyodide.runPython("import site; site.getsitepackages()[0]") as string;
  pyodide.mountNodeFS(packages, path.join(runtime, "site-packages"));
  // Set only now, as Pyodide would make HOME in memory, over the real one.
  const { environ } = pyodide.pyimport("os") as { environ: Map<string, string> };
  for (const [name, value] of Object.entries(env)) environ.set(name, value);
  // "" is the current folder, from which nothing may be imported.
  pyodide.runPython("import sys; sys.path.remove('')");
  showHostFiles(pyodide.FS, paths);
  return pyodide;
}
