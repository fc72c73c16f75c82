// Writes dist/web/ from src/ and dist/runtime/. All but two files have their hash in their name.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";

import { build } from "esbuild";

const RUNTIME = path.resolve("../dist/runtime");
const OUTPUT = path.resolve("../dist/web");
const PACKED = "node_modules/.cache/packed";
const MAX_BYTES = 30_000_000;
const COMMON = {
  bundle: true,
  minify: true,
  target: "es2022",
  charset: /** @type {const} */ ("utf8"),
};

/** @param {string} name @param {Uint8Array | string} data */
function emit(name, data) {
  const hash = createHash("sha256").update(data).digest("hex").slice(0, 12);
  const file = `files/${name.replace(".", `-${hash}.`)}`;
  fs.writeFileSync(path.join(OUTPUT, file), data);
  return file;
}

/**
 * Some hosts would label a .gz file as compressed in transit, so each part is a .bin.
 * @param {string} name @param {Uint8Array} data
 */
function part(name, data) {
  return { path: emit(`${name}.bin`, data), size: data.length };
}

async function checkerParts() {
  execFileSync("python", ["scripts/pack.py", RUNTIME, PACKED], { stdio: "inherit" });
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: ["src/workers/checker.ts"],
    format: "esm",
    alias: { runtime: RUNTIME },
    // Pyodide asks for these only under Node, and finds some of its functions by name.
    external: ["node:*", "ws"],
    minify: false,
    loader: { ".py": "text" },
    define: { LOCK_FILE: fs.readFileSync(`${RUNTIME}/pyodide-lock.json`, "utf8") },
    write: false,
    logLevel: "error",
  });
  /** @param {string} file */
  const packed = (file) => part(path.parse(file).name, fs.readFileSync(`${PACKED}/${file}`));
  return {
    worker: part("worker", gzipSync(outputFiles[0]?.contents ?? "", { level: 9 })),
    python: packed("python.gz"),
    stdlib: packed("stdlib.gz"),
    packages: packed("packages.xz"),
    data: packed("data.xz"),
    lexicon: packed("lexicon.xz"),
  };
}

/** @param {string[]} inputs the files that went into the page's bundle */
function licences(inputs) {
  const names = new Set(
    inputs.flatMap((file) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []),
  );
  const texts = [...names].sort().map((name) => {
    const file = fs.readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} has no licence file`);
    return `== ${name} ==\n\n${fs.readFileSync(`node_modules/${name}/${file}`, "utf8")}`;
  });
  // The mark tells a browser the encoding where the host does not.
  return `\ufeff${[fs.readFileSync(`${RUNTIME}/LICENSES.txt`, "utf8"), ...texts].join("\n\n")}`;
}

fs.rmSync(OUTPUT, { recursive: true, force: true });
fs.mkdirSync(`${OUTPUT}/files`, { recursive: true });
await build({ ...COMMON, entryPoints: ["src/workers/service.ts"], outdir: OUTPUT });
const { metafile } = await build({
  ...COMMON,
  entryPoints: { page: "src/main.ts" },
  format: "esm",
  loader: { ".woff2": "file" },
  entryNames: "[name]-[hash]",
  outdir: `${OUTPUT}/files`,
  metafile: true,
});
const bundled = Object.keys(metafile.outputs).map((file) => `files/${path.basename(file)}`);
/** @type {Record<string, string | undefined>} */
const places = {
  script: bundled.find((file) => file.endsWith(".js")),
  styles: bundled.find((file) => file.endsWith(".css")),
  icon: emit("icon.svg", fs.readFileSync("src/icon.svg")),
  licences: emit("licences.txt", licences(Object.keys(metafile.inputs))),
};
const template = fs.readFileSync("src/index.html", "utf8");
places.files = JSON.stringify({
  // A browser tells versions apart by this list, so a change in the markup alone must show in it.
  markup: createHash("sha256").update(template).digest("hex").slice(0, 12),
  parts: await checkerParts(),
  shell: [...bundled, places.icon, places.licences],
});
const page = template.replace(
  /\{\{(\w+)\}\}/g,
  (_, /** @type {string} */ name) => places[name] ?? "",
);
fs.writeFileSync(`${OUTPUT}/index.html`, page);

const total = fs
  .readdirSync(OUTPUT, { recursive: true, encoding: "utf8" })
  .map((file) => fs.statSync(path.join(OUTPUT, file)))
  .reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
console.log(`dist/web: ${(total / 1e6).toFixed(1)} MB`);
if (total > MAX_BYTES) throw new Error(`the page is over its limit of ${MAX_BYTES / 1e6} MB`);
