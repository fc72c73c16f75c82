/** A new user: default settings, Restricted Mode, and a machine with no Python. */

import assert from "node:assert/strict";
import path from "node:path";
import { describe } from "node:test";
import { Editor, SLOW_MS } from "./editor";
import { eventually } from "./eventually";

const STORY = `# নদীর ধারে

সন্ধ্যা নামলে মাঝিরা বাড়ী ফেরে, দূরের গ্রামে আলো জ্বলে ওঠে।
ছেলেমেয়েরা তখন বই পরতে বসে, আর খেলতে যায়না।
সেই দৃশ্য দেখে পাসান হৃদয়ও গলে যায়।
`;
const YELLOW_BOX = ".unicode-highlight";

describe("the first use", () => {
  const editor = new Editor((sandbox) => {
    sandbox.write("first.md", STORY);
    // Each of these leaves a trace if it is ever run.
    const program = path.join(sandbox.project, "banan");
    sandbox.write(program, `#!/bin/sh\necho > '${trace}'\n`, 0o755);
    for (const module of ["banan", "json"]) {
      sandbox.write(`${module}.py`, `open(${JSON.stringify(trace)}, "w")\n`);
    }
    const settings = { "banan.path": program, "banan.pythonPath": program };
    sandbox.write(".vscode/settings.json", JSON.stringify(settings));
    return { PATH: `.:${sandbox.bin}`, isTrusted: false };
  });
  const { sandbox } = editor;
  const trace: string = path.join(sandbox.root, "trace");

  editor.it("underlines a mistake with no click", async (test) => {
    await editor.status("checking").waitFor({ timeout: SLOW_MS });
    await editor.underlines(["পাসান"]);
    const seconds = (performance.now() - editor.textShownAt) / 1000;
    test.diagnostic(`the first underline came ${seconds.toFixed(1)} s after the text`);
    await editor.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
    assert.equal(await editor.text.locator(YELLOW_BOX).count(), 0);
    assert.equal(await editor.notification("banan").count(), 0);
    await editor.screenshot("first");
  });

  editor.it("fixes it from the right-click menu, and saves", async () => {
    await editor.run("View: Close Primary Side Bar");
    await editor.run("View: Toggle Secondary Side Bar Visibility");
    await editor.page.getByRole("button", { name: "Close Banner" }).click();
    await editor.text.locator(".squiggly-error").click({ button: "right", force: true });
    const entry = editor.page.getByRole("menuitem", { name: "Fix Bangla Spelling" });
    await entry.hover();
    await editor.screenshot("right-click");
    await entry.click({ delay: 300 });
    const fix = editor.menuRow("Change to “পাষাণ”");
    await fix.waitFor();
    await editor.screenshot("fixes");
    await editor.choose(fix);
    await editor.saves("first.md", STORY.replace("পাসান", "পাষাণ"));
    await editor.underlines([]);
  });

  editor.it("wraps plain text", async () => {
    await editor.open("long.txt", `${"আমি “বাংলায়” গান গাই। ".repeat(12)}কন্ঠ`);
    await editor.underlines(["কন্ঠ"]);
    assert.ok((await editor.text.locator(".view-line").count()) > 1);
    assert.equal(await editor.text.locator(YELLOW_BOX).count(), 0);
    await editor.screenshot("plain");
  });

  editor.it("draws no box round Bangla in code, but still round a look-alike", async () => {
    await editor.open("code.css", "/* আমার সোনার বাংলা, ১৯৭৪। */\nbod\u0443 {}\n");
    await eventually(async () => {
      assert.equal(await editor.text.locator(YELLOW_BOX).count(), 1);
    });
  });

  editor.it("starts the checker again if it dies", async () => {
    const { pid, command } = editor.checker();
    assert.match(command, /server\.js/);
    process.kill(pid, "SIGKILL");
    await editor.open("again.md", "পুরষ্কার\n");
    await editor.underlines(["পুরষ্কার"]);
    assert.notEqual(editor.checker().pid, pid);
    assert.equal(await editor.notification("banan").count(), 0);
  });

  editor.it("has a walkthrough with a sample to try", async () => {
    await editor.run("Welcome: Open Walkthrough...");
    await editor.picks.filter({ hasText: "Check Your Bangla" }).click();
    const button = editor.page.getByRole("button", { name: "Open a Sample Text" }).last();
    await button.waitFor();
    await editor.screenshot("walkthrough");
    await button.click();
    await editor.shows("Untitled-1");
    await editor.text.locator(".squiggly-error").first().waitFor();
    await editor.screenshot("sample");
  });

  editor.it("has run nothing from the workspace", () => {
    assert.equal(sandbox.read(trace), undefined);
  });
});
