/** One visitor's story: failed loads, a first load, a visit offline, and an update. */

import assert from "node:assert/strict";
import fs from "node:fs";
import { after, before, describe, it } from "node:test";

import bn from "../src/labels/bn.json";
import { BUILT } from "./host";
import { expect, PHONE, Visitor } from "./visitor";

const DRAFT = "তার কন্ঠ আর কলমম";
const visitor = new Visitor();
const { host } = visitor;
const built = (name: string) => fs.readFileSync(`${BUILT}/${name}`);
const isLexicon = (name: string) => name.startsWith("files/lexicon-");
const downloads = () => host.requests.splice(0).filter((each) => each.endsWith(".bin"));

/** Serves a new version: its page has a new heading, and its worker a new name. */
function publishUpdate(isWhole: boolean): void {
  host.meddle = (name, response) => {
    if (name === "index.html") {
      const page = built(name).toString().replace("files/worker-", "files/new-worker-");
      return host.send(name, Buffer.from(page.replace("</h1>", " ২</h1>")), response);
    }
    if (!isWhole || !name.includes("new-")) return false;
    return host.send(name, built(name.replace("new-", "")), response);
  };
}

async function isServedOffline(heading: string): Promise<void> {
  host.isDown = true;
  await (await visitor.context.newCDPSession(visitor.page)).send("Network.clearBrowserCache");
  await visitor.visit();
  assert.equal(await visitor.at("h1").innerText(), heading);
  assert.deepEqual(await visitor.marked(), ["কন্ঠ"]);
  await visitor.at("#offline").waitFor();
  host.isDown = false;
}

describe("loading", () => {
  before(() => visitor.start());
  after(() => visitor.stop());

  it("says what to do when the page's script does not come", async () => {
    host.meddle = (name, response) => name.endsWith(".js") && !!response.writeHead(503).end();
    await visitor.page.goto(host.address);
    await visitor.at("#unstarted", "reload").waitFor();
  });

  it("shows progress, takes typing meanwhile, and says what to do when the line drops", async () => {
    const dropped = new Promise<() => void>((resolve) => {
      host.meddle = (name, response) => {
        if (!isLexicon(name)) return false;
        response.write(built(name).subarray(0, 1_000_000));
        resolve(() => response.destroy());
        return true;
      };
    });
    await visitor.page.setViewportSize(PHONE);
    await visitor.page.goto(host.address);
    await visitor.at("#status", "মেগাবাইট").waitFor();
    assert.ok(((await visitor.at("#progress").boundingBox())?.y ?? Infinity) < PHONE.height);
    const share = Number(await visitor.at("#progress").getAttribute("value"));
    assert.ok(share > 0 && share < 1, String(share));
    await visitor.at("[data-banner=sample] button").click();
    await visitor.page.keyboard.insertText(DRAFT);
    (await dropped)();
    await visitor.at("[data-banner=failure]", bn.loadFailed).waitFor();
  });

  it("does not keep a damaged file", async () => {
    host.meddle = (name, response) =>
      name.startsWith("files/packages-") && host.send(name, built(name).fill(0, 99, 199), response);

    await visitor.page.reload();
    await visitor.at("[data-banner=failure]", "LZMAError").waitFor({ timeout: 120_000 });
  });

  it("says so when the browser cannot run the checker", async () => {
    host.meddle = (name, response) => {
      if (name !== "index.html") return false;
      // What the page then takes for WebAssembly is none.
      const page = built(name)
        .toString()
        .replace(/"python":\{.*?\},"stdlib":(\{.*?\})/, '"python":$1,"stdlib":$1');
      return host.send(name, Buffer.from(page), response);
    };
    await visitor.page.reload();
    await visitor.at("[data-banner=failure]", "CompileError").waitFor();
  });

  it("loads on the next try, with the draft intact", async () => {
    host.meddle = undefined;

    await Promise.all([
      visitor.page.waitForEvent("load"),
      visitor.at("[data-banner=failure] button").click(),
    ]);
    await visitor.checked();
    await visitor.at("#offline").waitFor();

    assert.equal(await visitor.text(), DRAFT);
  });

  it("works offline after that one load, with the word list, though an update broke off", async () => {
    await visitor.at(".mark", "কলমম").click();
    await visitor.at(".popup button", bn.addWord).click();
    publishUpdate(false);
    await visitor.page.goto(host.address);
    await visitor.at("[data-banner=failure]", "404").waitFor();
    await isServedOffline("বানান");
  });

  it("brings an update at the next visit, downloading only what changed", async () => {
    publishUpdate(true);
    downloads();
    await visitor.visit();
    assert.equal(await visitor.at("h1").innerText(), "বানান ২");
    assert.match(downloads().join(" "), /^GET \S+\/new-worker-\w+\.bin$/);
    await visitor.at("#offline").waitFor();
    const workers = await visitor.page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0] ?? "");
      return (await cache.keys()).filter(({ url }) => url.includes("worker-")).length;
    });
    assert.equal(workers, 1);
    await isServedOffline("বানান ২");
  });

  it("shares the draft with a second tab, so that neither overwrites the other", async () => {
    const tab = await visitor.context.newPage();
    await tab.goto(host.address);
    await tab.locator(".cm-content").fill("নতুন লেখা");
    await expect(visitor.text, "নতুন লেখা");
    assert.deepEqual(visitor.errors, []);
  });
});
