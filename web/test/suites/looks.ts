import assert from "node:assert/strict";
import { describe, it } from "node:test";

import bn from "../../src/labels/bn.json";
import en from "../../src/labels/en.json";
import { DESKTOP, expect, PHONE, type Visitor } from "../visitor";

export function describeLooks(visitor: Visitor): void {
  const brightness = (property: "color" | "backgroundColor") =>
    visitor.page.evaluate(
      (name) => Number(/\d+/.exec(getComputedStyle(document.body)[name])?.[0]),
      property,
    );
  const isDark = async () => (await brightness("backgroundColor")) < (await brightness("color"));

  describe("the first visit", () => {
    it("takes at most 30 MB from a host that compresses nothing", async (test) => {
      await visitor.at("#offline").waitFor();
      const { sent } = visitor.host;
      const { usage = 0 } = await visitor.page.evaluate(() => navigator.storage.estimate());
      test.diagnostic(
        `downloaded ${(sent / 1e6).toFixed(1)} MB, kept ${(usage / 1e6).toFixed(0)} MB`,
      );
      assert.ok(sent > 10e6 && sent <= 30e6);
    });

    it("shows a sample with its mistakes, in Bangla and in the page's own font", async () => {
      assert.ok((await visitor.marked()).includes("কন্ঠ"));
      assert.equal(await visitor.page.title(), bn.title);
      const session = await visitor.context.newCDPSession(visitor.page);
      await session.send("DOM.enable");
      await session.send("CSS.enable");
      const { root } = await session.send("DOM.getDocument");
      const mark = await session.send("DOM.querySelector", {
        nodeId: root.nodeId,
        selector: ".mark",
      });
      const { fonts } = await session.send("CSS.getPlatformFontsForNode", mark);
      assert.deepEqual(
        fonts.map((font) => font.isCustomFont),
        [true],
      );
      await session.detach();
    });

    it("changes to English, the findings' reasons too", async () => {
      const reason = async () => (await visitor.at(".word", "কন্ঠ").getAttribute("title")) ?? "";
      assert.doesNotMatch(await reason(), /[a-z]/);
      await visitor.at("#language").click();
      await visitor.checked();
      assert.equal(await visitor.page.title(), en.title);
      assert.equal(await visitor.at("html").getAttribute("lang"), "en");
      assert.match(await reason(), /misspelling/);
      await visitor.at("#language").click();
      await visitor.checked();
    });

    it("follows the system's theme, unless the button says otherwise", async () => {
      assert.equal(await isDark(), false);
      await visitor.page.emulateMedia({ colorScheme: "dark" });
      await expect(isDark, true);
      await visitor.at("#theme").click();
      assert.equal(await isDark(), false);
      await visitor.at("#theme").click();
      await visitor.page.emulateMedia({ colorScheme: "light" });
    });

    it("fits a phone, where a tap fixes a word without raising the keyboard", async () => {
      await visitor.page.setViewportSize(PHONE);
      await visitor.at(".mark", "কন্ঠ").tap();
      await visitor.at(".popup .fix").first().waitFor();
      const outside = () =>
        visitor.page.evaluate(() =>
          [...document.querySelectorAll("body *")]
            .map((each) => ({ name: each.className, box: each.getBoundingClientRect() }))
            .filter(({ box }) => box.left < 0 || box.right > innerWidth)
            .map(({ name }) => name),
        );
      await expect(outside, []);
      await visitor.at(".popup .fix").first().tap();
      assert.match(await visitor.text(), /মাঝির কণ্ঠ।/);
      assert.equal(await visitor.at(".cm-content:focus").count(), 0);
      await visitor.page.setViewportSize(DESKTOP);
    });

    it("gives every control a name", async () => {
      const controls = (await visitor.at("body").ariaSnapshot()).match(
        /- (button|switch|textbox|link)\b.*/g,
      );
      assert.ok(controls && controls.length > 15);
      assert.deepEqual(
        controls.filter((line) => !line.includes('"')),
        [],
      );
    });

    it("links to the licences", async () => {
      const [tab] = await Promise.all([
        visitor.context.waitForEvent("page"),
        visitor.at("footer a").click(),
      ]);
      const text = await tab.locator("pre").innerText();
      for (const name of ["== banan ==", "Pyodide", "@codemirror/view", "SIL Open Font License"]) {
        assert.ok(text.includes(name), name);
      }
      await tab.close();
    });
  });
}
