/** VS Code with Bangla as its display language. */

import { describe } from "node:test";
import bangla from "../../package.nls.bn.json";
import messages from "../../l10n/bundle.l10n.bn.json";
import { Editor } from "./editor";

describe("VS Code in Bangla", () => {
  const editor = new Editor((sandbox) => {
    sandbox.quietenEditor();
    sandbox.write("first.md", "তার কন্ঠ ভালো।\n");
    return { PATH: sandbox.bin, isTrusted: true, locale: "bn" };
  });

  editor.it("has the fixes, commands and messages in Bangla", async () => {
    await editor.underlines(["কন্ঠ"]);
    await editor.text.locator(".squiggly-error").click({ force: true });
    const fix = await editor.menuEntry("“কণ্ঠ” লিখুন");
    await editor.screenshot("bangla");
    await editor.choose(fix);
    await editor.underlines([]);
    await editor.run(`banan: ${bangla["command.fixAll"]}`);
    await editor.notification(messages["There are no sure fixes to make."]).waitFor();
  });
});
