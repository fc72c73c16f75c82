/** Which checker runs. */

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { describe } from "node:test";
import { Editor, SLOW_MS } from "./editor";
import { eventually } from "./eventually";
import { programOnPath } from "./sandbox";

describe("choosing the checker", () => {
  const editor = new Editor((sandbox) => {
    sandbox.quietenEditor();
    sandbox.write("first.md", "কন্ঠ\n");
    sandbox.write(".vscode/settings.json", JSON.stringify({ "banan.path": "missing" }));
    return { PATH: sandbox.bin, isTrusted: true };
  });
  const { sandbox } = editor;

  async function runs(command: RegExp): Promise<void> {
    await eventually(() => {
      assert.match(editor.checker().command, command);
    });
    await editor.status("checking").waitFor({ timeout: SLOW_MS });
    await editor.goTo("first.md");
    await editor.underlines(["কন্ঠ"]);
  }

  editor.it("names a wrong path, and recovers when it is put right", async () => {
    await editor.notification("is not a working banan").waitFor({ timeout: SLOW_MS });
    await editor.status("not running").waitFor();
    await editor.configure({ "banan.path": programOnPath("banan") });
    await runs(/bin\/banan server$/);
  });

  editor.it("runs its own checker in the Python that the settings name", async () => {
    // Not the venv's, which has banan installed.
    const python = fs.realpathSync(programOnPath("python3"));
    await editor.configure({ "banan.pythonPath": python });
    await runs(/runtime\/site-packages server$/);
  });

  editor.it("goes on without that Python if it is gone", async () => {
    await editor.configure({ "banan.pythonPath": path.join(sandbox.bin, "missing") });
    await editor.notification("the built-in one is used").waitFor();
    await runs(/server\.js/);
  });

  editor.it("prefers a banan on PATH", async () => {
    sandbox.provide("banan");
    await editor.run("banan: Restart");
    await runs(/bin\/banan server$/);
  });
});
