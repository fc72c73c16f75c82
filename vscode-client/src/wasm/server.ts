/** A program of its own: `banan server` in WebAssembly, on stdio. */

import path from "node:path";
import { host } from "../launch/host";
import { virtualEnvironment } from "./environment";
import { startPython } from "./start";
import { pathMap } from "./virtualPaths";

interface PythonBytes {
  toJs(): Uint8Array;
}

interface ServerModule {
  serve_hosted(
    read: () => Promise<Uint8Array>,
    write: (data: PythonBytes) => void,
  ): Promise<number>;
}

async function serve(): Promise<number> {
  const runtime = path.join(__dirname, "runtime");
  const python = await startPython(runtime, virtualEnvironment(host), pathMap(host.platform));
  const input = process.stdin[Symbol.asyncIterator]() as AsyncIterator<Uint8Array, undefined>;
  return (python.pyimport("banan.lsp.server") as ServerModule).serve_hosted(
    // Pyodide does not take a Buffer.
    async () => new Uint8Array((await input.next()).value ?? []),
    (data) => void process.stdout.write(data.toJs()),
  );
}

serve().then(
  (status) => process.stdout.write("", () => process.exit(status)),
  (error: unknown) => {
    console.error(error);
    process.exit(2);
  },
);
