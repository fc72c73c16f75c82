// Writes ../dist/banan.vsix, with the wheel from ../dist/ inside it.

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";

const DIST = path.resolve("../dist");
// Staged afresh, so that the package holds these files and no others.
const STAGE = path.resolve("out/extension");

const wheels = fs.existsSync(DIST) ? fs.readdirSync(DIST).filter((f) => f.endsWith(".whl")) : [];
const [wheel] = wheels;
if (wheel === undefined || wheels.length > 1) {
  console.error(`expected one wheel in ${DIST}, found ${wheels.length}`);
  process.exit(1);
}

fs.rmSync(STAGE, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: path.join(STAGE, "extension.js"),
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  minify: true,
  metafile: true,
});
for (const file of ["package.json", "README.md", "../LICENSE", "../NOTICE.md"]) {
  fs.copyFileSync(file, path.join(STAGE, path.basename(file)));
}
fs.cpSync(path.join(DIST, wheel), path.join(STAGE, "wheel", wheel));
fs.writeFileSync(path.join(STAGE, "BUNDLED.txt"), licencesOf(Object.keys(metafile.inputs)));
fs.writeFileSync(path.join(STAGE, ".vscodeignore"), ".vscodeignore\n");

await createVSIX({
  cwd: STAGE,
  packagePath: path.join(DIST, "banan.vsix"),
  dependencies: false,
  allowMissingRepository: true,
});

/**
 * Returns the licence texts of the npm packages that the bundle's code comes from.
 * @param {string[]} inputs
 */
function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((f) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(f) ?? []),
  );
  const texts = [...folders].sort().map((folder) => {
    const licence = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} has no licence file`);
    return `== ${path.basename(folder)} ==\n\n${fs.readFileSync(path.join(folder, licence), "utf8")}`;
  });
  return texts.join("\n\n");
}
