import assert from "node:assert/strict";
import { describe, it } from "node:test";

import type { Worker } from "playwright-core";

import { Host } from "../host";
import { expect, type Visitor } from "../visitor";

const MARKUP = '<img src="x" onerror="document.title=1"><b>তার কন্ঠ</b><script>alert(1)</script>';

export function describeSafety(visitor: Visitor): void {
  describe("the text", () => {
    it("stays text when it is markup, and so does a file's name", async () => {
      await visitor.write("");
      assert.deepEqual(visitor.errors, []);
      await visitor.copy({ "text/plain": MARKUP, "text/html": MARKUP });
      // Chromium parses what is put on the clipboard, and reports the handler that it finds there.
      await expect(() => Promise.resolve(visitor.errors.splice(0).length), 1);
      await visitor.press("Control+v");
      await visitor.checked();
      await visitor.at(".mark").click();
      await visitor.at(".popup").waitFor();
      assert.equal(await visitor.text(), MARKUP);
      await visitor.pick("<b>a<img src=x>.pdf", Buffer.from("%PDF-1.7"));
      await visitor.at("[data-banner=refusal]", "<b>a<img src=x>.pdf").waitFor();
      assert.equal(await visitor.at("main :is(img[src], b, script)").count(), 0);
      await visitor.at("[data-banner=refusal] button").click();
    });

    it("is checked up to the size limit, and past it is kept and said to be too long", async () => {
      const line = "আমি ভাত খাই।".padEnd(99) + "\n";
      await visitor.write(line.repeat(4_999) + "তার কন্ঠ".padStart(100));
      assert.equal(await visitor.at(".finding").count(), 1);
      await visitor.press("Space");
      await visitor.at("[data-banner=size]", "৫,০০,০০০").waitFor();
      assert.equal(await visitor.at(".finding").count(), 0);
      await visitor.press("Backspace");
      await expect(() => visitor.at(".finding").count(), 1);
      assert.equal(await visitor.at("[data-banner=size]").count(), 0);
    });

    it("has gone nowhere: each request so far was for one of the page's own files", () => {
      const { host, addresses, errors } = visitor;
      const others = addresses.filter((each) => !each.startsWith(host.address));
      assert.deepEqual(
        others.filter((each) => !each.startsWith("blob:")),
        [],
      );
      const own = /^GET \/some\/where\/(service\.js|files\/[\w-]+\.\w+)?$/;
      assert.ok(host.requests.length > 5);
      // The licences are plain text, for which a browser looks for the host's icon.
      assert.deepEqual(
        host.requests.filter((each) => !own.test(each) && each !== "GET /favicon.ico"),
        [],
      );
      assert.deepEqual(errors, []);
    });

    it("cannot be sent to another origin, by the page or by the checker's worker", async () => {
      const other = new Host();
      await other.start();
      const send = (address: string) =>
        fetch(address, { mode: "no-cors" }).then(
          () => "sent",
          () => "refused",
        );
      try {
        for (const place of [visitor.page, visitor.page.workers()[0]] as Pick<
          Worker,
          "evaluate"
        >[]) {
          assert.equal(await place.evaluate(send, visitor.host.address), "sent");
          assert.equal(await place.evaluate(send, other.address), "refused");
        }
        assert.deepEqual(other.requests, []);
      } finally {
        other.stop();
      }
    });
  });
}
