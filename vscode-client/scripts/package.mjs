// Writes ../dist/banan.vsix, with ../dist/runtime/ inside it.

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import source from "../package.json" with { type: "json" };

const DIST = path.resolve("../dist");
// Staged afresh, so that the package holds these files and no others.
const STAGE = path.resolve("out/extension");
const RUNTIME = path.join(DIST, "runtime");
const MAX_BYTES = 45_000_000;

if (!fs.existsSync(RUNTIME)) throw new Error(`no ${RUNTIME}: run make runtime`);

fs.rmSync(STAGE, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { extension: "src/extension.ts", server: "src/wasm/server.ts" },
  outdir: STAGE,
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  minify: true,
  metafile: true,
});
const translations = ["package.nls.json", "package.nls.bn.json"];
const pages = ["README.md", "../LICENSE", "../NOTICE.md"];
for (const file of [...translations, ...pages, "l10n", "walkthrough", RUNTIME]) {
  fs.cpSync(file, path.join(STAGE, path.basename(file)), { recursive: true });
}
fs.writeFileSync(path.join(STAGE, "package.json"), JSON.stringify(manifest(), null, 2));
fs.copyFileSync("../examples/sample.md", path.join(STAGE, "walkthrough/sample.md"));
fs.writeFileSync(path.join(STAGE, "BUNDLED.txt"), licencesOf(Object.keys(metafile.inputs)));
fs.writeFileSync(path.join(STAGE, ".vscodeignore"), ".vscodeignore\n");

const packagePath = path.join(DIST, "banan.vsix");
await createVSIX({ cwd: STAGE, packagePath, dependencies: false, allowMissingRepository: true });
const { size } = fs.statSync(packagePath);
if (size > MAX_BYTES) throw new Error(`the extension has ${size} bytes, over ${MAX_BYTES}`);

/** In any language, VS Code is to draw no box round Bangla letters. It must be told each one. */
function manifest() {
  const bangla = Array.from({ length: 0x80 }, (_, index) => String.fromCodePoint(0x980 + index));
  const letters = [...bangla.filter((letter) => /\p{Assigned}/u.test(letter)), "।", "॥"];
  const allowed = Object.fromEntries(letters.map((letter) => [letter, true]));
  const configurationDefaults = {
    ...source.contributes.configurationDefaults,
    "editor.unicodeHighlight.allowedCharacters": allowed,
  };
  return { ...source, contributes: { ...source.contributes, configurationDefaults } };
}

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
