// Runs a Python script in Pyodide, for the build, the tests and the benchmarks.
//
//     node run.mjs RUNTIME SCRIPT FOLDER [ARGUMENT…]
//
// RUNTIME holds Pyodide. The script runs in FOLDER, and sees no other files of this machine.

import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

const [runtime, script, folder, ...args] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(path.resolve(runtime, "pyodide.mjs")).href);
const pyodide = await loadPyodide();

const packages = path.resolve(runtime, "site-packages");
if (fs.existsSync(packages)) {
  pyodide.mountNodeFS(pyodide.runPython("import site; site.getsitepackages()[0]"), packages);
}
pyodide.mountNodeFS("/folder", path.resolve(folder));
pyodide.FS.chdir("/folder");
pyodide.pyimport("sys").argv = pyodide.toPy([script, ...args]);
try {
  pyodide.runPython(fs.readFileSync(script, "utf8"), { filename: script });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
