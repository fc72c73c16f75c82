/** One writer's story, in order, from a machine with no Python to an updated checker. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe } from "node:test";
import { Editor, SLOW_MS } from "./editor";
import { eventually } from "./eventually";

describe("installing from VS Code, in an untrusted workspace", () => {
  const editor = new Editor((sandbox) => {
    sandbox.write("first.md", "পাসান হৃদয়\n");
    // Each of these leaves a trace if it is ever run.
    const program = path.join(sandbox.project, "banan");
    sandbox.write(program, `#!/bin/sh\necho > '${trace}'\n`, 0o755);
    for (const module of ["banan", "venv", "pip"]) {
      sandbox.write(`${module}.py`, `open(${JSON.stringify(trace)}, "w")\n`);
    }
    const settings = { "banan.path": program, "banan.pythonPath": program };
    sandbox.write(".vscode/settings.json", JSON.stringify(settings));
    return { PATH: `.:${sandbox.bin}`, isTrusted: false };
  });
  const { sandbox } = editor;
  const trace: string = path.join(sandbox.root, "trace");
  const storage = path.join(sandbox.profile, "User/globalStorage/banan.banan");
  const venvs = () => fs.readdirSync(storage);
  const slowly = { timeout: SLOW_MS };

  function carriedWheel(): string {
    const files = fs.readdirSync(sandbox.extensions, { recursive: true, encoding: "utf8" });
    const wheel = files.find((file) => file.endsWith(".whl"));
    assert.ok(wheel, "the extension carries no wheel");
    return path.join(sandbox.extensions, wheel);
  }

  async function restart(): Promise<void> {
    await editor.run("Notifications: Clear All Notifications");
    await editor.run("banan: Restart");
  }

  async function click(notification: string, name: string): Promise<void> {
    await editor.notification(notification).getByRole("button", { name, exact: true }).click();
  }

  editor.it("says what to do when there is no Python", async () => {
    await editor.notification("Python 3.11 or later").getByText("python3-venv").waitFor();
    await editor.status("not running").waitFor();
  });

  editor.it("offers to install, and leaves nothing when cancelled", async () => {
    const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"]);
    fs.symlinkSync(fs.realpathSync(python.toString().trim()), path.join(sandbox.bin, "python3"));
    await restart();
    await click("pip's package index", "Install");
    await eventually(() => {
      assert.equal(venvs().length, 1);
    });
    await click("Installing banan", "Cancel");
    await editor.status("not installed").waitFor(slowly);
    assert.deepEqual(venvs(), []);
  });

  editor.it("installs the wheel that it carries", async () => {
    await editor.status("not installed").click();
    await click("pip's package index", "Install");
    await editor.notification("Installing banan").waitFor();
    await editor.status("checking").waitFor(slowly);
    await editor.underlines(["পাসান"]);
    assert.equal(venvs().length, 1);
  });

  editor.it("uses that copy again", async () => {
    const before = venvs();
    await restart();
    // A command waits for the restart.
    await editor.run("banan: Fix All Sure Mistakes");
    await editor.notification("no sure fixes").waitFor(slowly);
    assert.deepEqual(venvs(), before);
  });

  editor.it("keeps that copy when an update fails", async () => {
    const before = venvs();
    const wheel = fs.readFileSync(carriedWheel());
    fs.writeFileSync(carriedWheel(), "not a wheel");
    await restart();
    await editor.notification("The earlier version stays in use").waitFor(slowly);
    fs.writeFileSync(carriedWheel(), wheel);
    await editor.underlines(["পাসান"]);
    assert.deepEqual(venvs(), before);
  });

  editor.it("replaces that copy, unasked, when it carries another wheel", async () => {
    const before = venvs();
    // A zip file may have bytes after its end.
    fs.appendFileSync(carriedWheel(), "\0");
    await restart();
    await editor.notification("Installing banan").waitFor();
    await editor.status("checking").waitFor(slowly);
    await editor.underlines(["পাসান"]);
    assert.equal(venvs().length, 1);
    assert.notDeepEqual(venvs(), before);
  });

  editor.it("has run nothing from the workspace", async () => {
    await editor.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
    assert.equal(sandbox.read(trace), undefined);
  });
});
