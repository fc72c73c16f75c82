/** The real Pyodide with Windows' mapping, on folders that stand in for a drive and a share. */

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, before, describe, it } from "node:test";
import type { Pyodide } from "../../src/wasm/pyodide";
import { startPython } from "../../src/wasm/start";
import { pathMap } from "../../src/wasm/virtualPaths";

describe("Windows' files, as Python in WebAssembly sees them", () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "banan "));
  const windows = pathMap("win32");
  const standIn = (file: string) => path.join(root, file.toLowerCase().replaceAll("\\", "/"));
  let python: Pyodide;

  function write(file: string, text: string): void {
    fs.mkdirSync(path.dirname(standIn(file)), { recursive: true });
    fs.writeFileSync(standIn(file), text);
  }

  function knows(folder: string, word: string): unknown {
    const place = JSON.stringify(windows.toVirtual(folder));
    return python.runPython(`projects.at(${place}, Overrides()).checker.knows("${word}")`);
  }

  before(async () => {
    const env = { XDG_CONFIG_HOME: windows.toVirtual("C:\\Users\\লেখক\\AppData\\Local") };
    python = await startPython(path.resolve("../dist/runtime"), env, {
      toVirtual: (file) => windows.toVirtual(file),
      toHost(virtual) {
        const file = windows.toHost(virtual);
        return file && standIn(file);
      },
    });
    python.runPython("from banan.project.projects import Overrides, Projects");
    python.runPython("from banan.project import locations, wordlists; projects = Projects()");
  });
  after(() => {
    fs.rmSync(root, { recursive: true });
  });

  for (const top of ["D:", "\\\\অফিস\\লেখা"]) {
    it(`finds a project's word list on ${top}, and notices it come and go`, () => {
      const [folder, list] = [`${top}\\আমার বই\\এক`, `${top}\\আমার বই\\.banan-words.txt`];
      write(`${folder}\\a.md`, "");
      assert.equal(knows(folder, "ঝিংকুলুপ"), false);
      write(list, "ঝিংকুলুপ\r\n");
      assert.equal(knows(folder, "ঝিংকুলুপ"), true);
      fs.rmSync(standIn(list));
      assert.equal(knows(folder, "ঝিংকুলুপ"), false);
    });
  }

  it("reads a word list that a setting names on another drive", () => {
    write("E:\\শব্দ\\names.txt", "টপড়ঙ্গা");
    write("D:\\খবর\\.banan.toml", "dictionaries = ['E:\\শব্দ\\names.txt']");
    assert.equal(knows("D:\\খবর", "টপড়ঙ্গা"), true);
  });

  it("makes the user's word list, and adds to it", () => {
    write("C:\\Users\\লেখক\\a.md", "");
    for (const word of ["ভুলপ", "জিলপিক"]) {
      python.runPython(`wordlists.add_words(locations.user_words(), ["${word}"])`);
    }
    const folder = standIn("C:\\Users\\লেখক\\AppData\\Local\\banan");
    assert.deepEqual(fs.readdirSync(folder), ["words.txt"]);
    assert.equal(fs.readFileSync(path.join(folder, "words.txt"), "utf8"), "ভুলপ\nজিলপিক\n");
  });
});
