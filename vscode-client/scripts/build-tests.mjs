// Compiles the tests into out/test/, as Node 20 cannot run TypeScript.

import { build } from "esbuild";
import fs from "node:fs";

fs.rmSync("out/test", { recursive: true, force: true });
await build({
  entryPoints: ["test/**/*.test.ts"],
  outbase: "test",
  outdir: "out/test",
  bundle: true,
  platform: "node",
  packages: "external",
  sourcemap: "inline",
});
