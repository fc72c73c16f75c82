import assert from "node:assert/strict";
import type { ServerResponse } from "node:http";
import { describe, it } from "node:test";

import bn from "../../src/labels/bn.json";
import { expect, type Visitor } from "../visitor";

const ANDROID = "Mozilla/5.0 (Linux; Android 14) Chrome/150.0.0.0 Mobile Safari/537.36";

export function describeTyping(visitor: Visitor): void {
  const type = (text: string) => visitor.page.keyboard.type(text);

  async function inputMethod() {
    const session = await visitor.context.newCDPSession(visitor.page);
    return {
      compose: (text: string) =>
        session.send("Input.imeSetComposition", {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        }),
      commit: (text: string) => session.send("Input.insertText", { text }),
    };
  }

  describe("typing", () => {
    it("leaves a word alone while an input method composes it", async () => {
      await visitor.write("");
      await visitor.page.keyboard.insertText("সেই মুহুর্ত আর তার ");
      const { compose, commit } = await inputMethod();
      for (const step of ["ক", "কন", "কন্", "কন্ঠ"]) await compose(step);
      const listed = () => visitor.at(".finding .wrong").allTextContents();
      await expect(listed, ["মুহুর্ত"]);
      // Longer than a word that is merely being typed goes unmarked.
      await visitor.page.waitForTimeout(2_000);
      assert.deepEqual(await listed(), ["মুহুর্ত"]);
      await commit("কন্ঠ");
      await expect(visitor.marked, ["মুহুর্ত", "কন্ঠ"]);
      assert.equal(await visitor.text(), "সেই মুহুর্ত আর তার কন্ঠ");
    });

    it("never waits for the checker", async () => {
      await visitor.write("");
      // The worker is held in a request that the host answers only after the typing.
      const held = new Promise<ServerResponse>((resolve) => {
        visitor.host.meddle = (_name, response) => {
          resolve(response);
          return true;
        };
      });
      const busy = visitor.page.workers()[0]?.evaluate((address) => {
        const request = new XMLHttpRequest();
        request.open("GET", address, false);
        request.send();
      }, `${visitor.host.address}files/held.txt`);
      const response = await held;
      visitor.host.meddle = undefined;
      await type("তার কন্ঠ ");
      assert.equal(await visitor.text(), "তার কন্ঠ ");
      assert.deepEqual(await visitor.marked(), []);
      response.end();
      await busy;
      await expect(visitor.marked, ["কন্ঠ"]);
    });

    it("turns Latin letters into Bangla, but not an address", async () => {
      await visitor.write("");
      await visitor.at("#latin").check();
      await visitor.at(".cm-content").focus();
      await type("ami bhat khai. www.example.com tumi, ");
      await expect(visitor.text, "আমি ভাত খাই। www.example.com তুমি, ");
    });

    it("takes another candidate, and gives the Latin back on undo", async () => {
      await visitor.write("");
      await type("pora");
      const options = visitor.at(
        ".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) li",
      );
      await options.nth(1).waitFor();
      // CodeMirror ignores keys for a moment after the list appears.
      await visitor.page.waitForTimeout(200);
      const second = await options.nth(1).innerText();
      await visitor.press("ArrowDown", "Space");
      await expect(visitor.text, `${second} `);
      await type("boi ");
      await expect(visitor.text, `${second} বই `);
      await visitor.press("Control+z");
      assert.equal(await visitor.text(), `${second} boi `);
    });

    it("converts Latin letters that are selected, and none that are merely typed", async () => {
      await visitor.at("#latin").uncheck();
      await visitor.write("");
      await type("amar desh ");
      await visitor.checked();
      assert.equal(await visitor.text(), "amar desh ");
      assert.equal(await visitor.at("#status").innerText(), bn.noBangla);
      await visitor.press("Control+a");
      await visitor.at("#convert").click();
      await expect(visitor.text, "আমার দেশ ");
    });

    it("converts Latin words on Android, while the keyboard composes the next", async () => {
      await visitor.write("");
      await visitor.at("#latin").check();
      // CodeMirror takes input in another way there.
      const session = await visitor.context.newCDPSession(visitor.page);
      await session.send("Emulation.setUserAgentOverride", { userAgent: ANDROID });
      await visitor.visit();
      await session.detach();
      await visitor.at(".cm-content").tap();
      assert.ok(
        await visitor
          .at(".cm-content")
          .evaluate((text) => "editContext" in text && !!text.editContext),
      );
      const { compose, commit } = await inputMethod();
      await compose("bhat");
      await Promise.all([commit("bhat "), compose("kh")]);
      await visitor.page.waitForTimeout(1_000);
      await compose("khai");
      await commit("khai ");
      await expect(visitor.text, "ভাত খাই ");
      await visitor.at("#latin").uncheck();
      await visitor.visit();
    });
  });
}
