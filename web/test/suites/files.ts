import assert from "node:assert/strict";
import { before, describe, it } from "node:test";

import bn from "../../src/labels/bn.json";
import { DOCUMENTS, xmlOf } from "../office";
import { expect, type Visitor } from "../visitor";

const DRAFT = "আমার খসড়া";

export function describeFiles(visitor: Visitor): void {
  async function open(name: string, data: Buffer): Promise<void> {
    await visitor.pick(name, data);
    await expect(() => visitor.at("#file-name").textContent(), name);
    await visitor.checked();
  }

  async function fixAll(): Promise<void> {
    await visitor.at("#fix-all").click();
    await visitor.at("#fix-all").waitFor({ state: "hidden" });
  }

  describe("files", () => {
    before(() => visitor.write(DRAFT));

    it("gives a text file back in its own encoding and line ends", async () => {
      const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
      await open("চিঠি.txt", utf16("তার কন্ঠ।\r\nআমি যাব।\r\n"));
      const noted = await visitor.download("#download-annotated");
      assert.match(noted.data.toString("utf16le"), /কন্ঠ \[.*কণ্ঠ.*\]।\r\n/);
      await fixAll();
      const { name, data } = await visitor.download("#download-fixed");
      assert.match(name, /-fixed\.txt$/);
      assert.deepEqual(data, utf16("তার কণ্ঠ।\r\nআমি যাব।\r\n"));
    });

    it("reads Markdown as Markdown", async () => {
      await open("a.md", Buffer.from("**কন্ঠ**স্বর আর `মুহুর্ত`\n"));
      await fixAll();
      const { data } = await visitor.download("#download-fixed");
      assert.equal(data.toString(), "**কণ্ঠ**স্বর আর `মুহুর্ত`\n");
    });

    for (const kind of ["docx", "odt"] as const) {
      it(`fixes, retypes and annotates a .${kind}`, async () => {
        await open(`a.${kind}`, DOCUMENTS[kind]());
        assert.deepEqual(await visitor.marked(), ["কন্ঠ", "কলমম"]);
        await fixAll();
        await visitor.at(".cm-content").focus();
        await visitor.press("Control+Home", "Enter");
        assert.equal(await visitor.at(".toast").innerText(), bn["refusal.layout"]);
        await visitor.page.keyboard.insertText("মধুর ");
        const fixed = xmlOf((await visitor.download("#download-fixed")).data);
        assert.match(fixed, /মধুর তার /);
        assert.match(fixed, /(<w:b\/><\/w:rPr><w:t[^>]*>|<text:span>)কণ্ঠ</);
        const annotated = xmlOf((await visitor.download("#download-annotated")).data);
        assert.match(annotated, /(<w:comment |<office:annotation).*→ কলম/s);
      });
    }

    it("converts a Word file that is in a Bijoy font", async () => {
      await open("old.docx", DOCUMENTS.bijoy());
      await visitor.at("[data-banner=bijoy] button").click();
      await expect(visitor.text, "আমার দেশ");
      assert.doesNotMatch(xmlOf((await visitor.download("#download-fixed")).data), /Sutonny/);
    });

    it("says what to do with a file that it cannot open, and keeps the one that is open", async () => {
      const refusals: [string, Buffer, string][] = [
        ["a.pdf", Buffer.from("%PDF-1.7"), bn["refusal.pdf"]],
        ["cut.docx", DOCUMENTS.docx().subarray(0, 200), bn["refusal.unreadable"]],
        ["long.txt", Buffer.alloc(500_001, "a"), "৫,০০,০০০"],
        ["large.txt", Buffer.alloc(20_000_001, "a"), "২০"],
      ];
      for (const [name, data, advice] of refusals) {
        await visitor.pick(name, data);
        await visitor.at("[data-banner=refusal]", advice).locator("button").click();
        assert.equal(await visitor.text(), "আমার দেশ");
      }
    });

    it("keeps an edited file through a reload, asks before it drops it, and returns to the draft", async () => {
      await open("b.docx", DOCUMENTS.docx());
      await fixAll();
      await visitor.visit();
      assert.match(await visitor.text(), /^তার কণ্ঠ\n/);
      visitor.page.once("dialog", (dialog) => void dialog.dismiss());
      await visitor.at("#close-file").click();
      assert.match(xmlOf((await visitor.download("#download-fixed")).data), />কণ্ঠ</);
      await visitor.at("#close-file").click();
      assert.equal(await visitor.text(), DRAFT);
      assert.equal((await visitor.download("#download")).data.toString(), DRAFT);
    });
  });
}
