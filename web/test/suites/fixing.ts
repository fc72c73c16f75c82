import assert from "node:assert/strict";
import { describe, it } from "node:test";

import bn from "../../src/labels/bn.json";
import { expect, type Visitor } from "../visitor";

const WRONG = "😀 তার কন্ঠ শুনে সেই মুহুর্ত মনে পড়ে। আমি কলমম কিনেছি।";

export function describeFixing(visitor: Visitor): void {
  describe("fixing", () => {
    it("gives a reason and fixes on a click", async () => {
      await visitor.write(WRONG);
      assert.deepEqual(await visitor.marked(), ["কন্ঠ", "মুহুর্ত", "কলমম"]);
      await visitor.at(".mark", "মুহুর্ত").click();
      assert.match(await visitor.at(".popup .message").innerText(), /মুহূর্ত/);
      await visitor.at(".popup .fix").first().click();
      assert.equal(await visitor.text(), WRONG.replace("মুহুর্ত", "মুহূর্ত"));
    });

    it("makes only the sure fixes, and undoes them in one step", async () => {
      await visitor.write(WRONG);
      await visitor.at("#fix-all").click();
      await expect(visitor.text, WRONG.replace("কন্ঠ", "কণ্ঠ").replace("মুহুর্ত", "মুহূর্ত"));
      await visitor.at(".toast button").click();
      assert.equal(await visitor.text(), WRONG);
    });

    it("works by keyboard alone, in the text and in the list", async () => {
      await visitor.write(WRONG);
      await visitor.press("Control+Home", "F8", "F8", "Escape", "Control+.", "Enter");
      await visitor.checked();
      assert.deepEqual(await visitor.marked(), ["কন্ঠ", "কলমম"]);
      // Past the Latin switch, fix-all and the first finding's word, to its fix.
      await visitor.press("Tab", "Tab", "Tab", "Tab", "Enter");
      await visitor.checked();
      assert.deepEqual(await visitor.marked(), ["কলমম"]);
      assert.equal(await visitor.at(".word:focus .wrong").innerText(), "কলমম");
    });

    it("has fixes for a finding far down a long list", async () => {
      await visitor.write("তার কন্ঠ।\n".repeat(60) + "সেই মুহুর্ত।");
      await visitor.at("#list .more button").click();
      await visitor.at(".finding", "মুহুর্ত").locator(".fix").click();
      await expect(async () => (await visitor.text()).endsWith("সেই মুহূর্ত।"), true);
    });

    it("ignores a word, also in fix-all", async () => {
      await visitor.write("সে পুরষ্কার পেল। তার কন্ঠ মধুর।");
      await visitor.at(".mark", "পুরষ্কার").click();
      await visitor.at(".popup button", bn.ignore).click();
      await expect(visitor.marked, ["কন্ঠ"]);
      await visitor.at("#fix-all").click();
      await expect(visitor.text, "সে পুরষ্কার পেল। তার কণ্ঠ মধুর।");
    });

    it("keeps a word list, which can be saved, added to and edited", async () => {
      await visitor.write("আমি কলমম আর টেবিলল কিনেছি।");
      await visitor.at(".mark", "কলমম").click();
      await visitor.at(".popup button", bn.addWord).click();
      await expect(visitor.marked, ["টেবিলল"]);
      await visitor.at("#words").click();
      await visitor.pick(
        "words.txt",
        Buffer.from("\ufeff# mine\r\nটেবিলল\r\n", "utf16le"),
        "#words-load",
      );
      await expect(visitor.marked, []);
      const { name, data } = await visitor.download("#words-save");
      assert.match(name, /^\.?banan-words\.txt$/);
      assert.equal(data.toString(), "কলমম\nটেবিলল\n");
      await visitor.at("#words-field").fill("");
      await visitor.press("Escape");
      await expect(visitor.marked, ["কলমম", "টেবিলল"]);
    });

    it("lists a possible name last, and offers to keep it", async () => {
      await visitor.write("ড. জিলপিক রহমান বলেন, তার কন্ঠ মধুর।");
      assert.deepEqual(await visitor.at(".finding .wrong").allTextContents(), ["কন্ঠ", "জিলপিক"]);
      await visitor.at(".finding.hint button", bn.addWord).click();
      await expect(visitor.marked, ["কন্ঠ"]);
      await visitor.at(".toast button").click();
      await expect(visitor.marked, ["জিলপিক", "কন্ঠ"]);
    });

    it("has switches for style and standard spelling", async () => {
      await visitor.write("সকল ছাত্রগণ এসেছে। বইটি খুব ভাল।");
      const styled = () => visitor.at(".mark[data-rule=style]").allTextContents();
      assert.deepEqual(await styled(), []);
      await visitor.at("#style").check();
      await expect(styled, ["সকল ছাত্রগণ"]);
      await visitor.at("#style").uncheck();
      await visitor.at("#standard").check();
      await expect(styled, ["ভাল"]);
      await visitor.at("#standard").uncheck();
    });

    it("notices Bijoy, and converts it with one tap", async () => {
      await visitor.write("Avgiv evsjvq K_v ewj Ges Windows e¨envi Kwi|");
      await visitor.at("[data-banner=bijoy] button").click();
      await expect(
        async () => (await visitor.text()).normalize(),
        "আমরা বাংলায় কথা বলি এবং Windows ব্যবহার করি।".normalize(),
      );
      await visitor.at("[data-banner=bijoy]").waitFor({ state: "detached" });
    });
  });
}
