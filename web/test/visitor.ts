/** One person's Chromium, which can reach nothing but loopback. */

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { type BrowserContext, chromium, type Locator, type Page } from "playwright-core";

import { Host } from "./host";

const SLOW_MS = 180_000;
const PATIENCE_MS = 40_000;
const FLAGS = ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];

export const DESKTOP = { width: 1200, height: 760 };
export const PHONE = { width: 360, height: 740 };

/** Repeats a step until it stops throwing, so that no test depends on the machine's speed. */
export async function expect<T>(read: () => Promise<T>, wanted: T): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    if (JSON.stringify(await read()) === JSON.stringify(wanted)) return;
    await sleep(50);
  }
  assert.deepEqual(await read(), wanted);
}

export class Visitor {
  readonly host = new Host();
  readonly addresses: string[] = [];
  /** Uncaught errors, and breaches of the content security policy. */
  readonly errors: string[] = [];
  page!: Page;
  context!: BrowserContext;
  private readonly profile = fs.mkdtempSync(path.join(os.tmpdir(), "banan-web-"));

  async start(deviceScaleFactor = 1): Promise<void> {
    await this.host.start();
    this.context = await chromium.launchPersistentContext(this.profile, {
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: FLAGS,
      viewport: DESKTOP,
      deviceScaleFactor,
      hasTouch: true,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    this.context.setDefaultTimeout(PATIENCE_MS);
    this.context.on("request", (request) => this.addresses.push(request.url()));
    this.context.on("weberror", (error) => this.errors.push(error.error().message));
    this.context.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) this.errors.push(message.text());
    });
    this.page = this.context.pages()[0] ?? (await this.context.newPage());
  }

  async stop(): Promise<void> {
    await this.context.close();
    this.host.stop();
    fs.rmSync(this.profile, { recursive: true, force: true });
  }

  async visit(): Promise<void> {
    await this.page.goto(this.host.address);
    await this.checked();
  }

  /** Waits until the underlines are those of the present text. */
  async checked(): Promise<void> {
    await this.at("body[data-checked=true], [data-banner=failure]")
      .first()
      .waitFor({ timeout: SLOW_MS });
    assert.deepEqual(await this.at("[data-banner=failure]").allTextContents(), []);
  }

  at(selector: string, hasText?: string): Locator {
    return this.page.locator(selector, { hasText });
  }

  readonly text = async () =>
    (await this.at(".cm-line:not(:has(.cm-placeholder))").allTextContents()).join("\n");

  readonly marked = () => this.at(".mark").allTextContents();

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async copy(content: Record<string, string>): Promise<void> {
    await this.page.evaluate(
      (item) => navigator.clipboard.write([new ClipboardItem(item)]),
      content,
    );
  }

  /** Replaces the text, through the real clipboard. */
  async write(text: string): Promise<void> {
    await this.at(".cm-content").focus();
    await this.press("Control+a", "Delete");
    if (text) {
      await this.copy({ "text/plain": text });
      await this.press("Control+v");
    }
    await this.checked();
  }

  async pick(name: string, buffer: Buffer, button = "#open"): Promise<void> {
    const [chooser] = await Promise.all([
      this.page.waitForEvent("filechooser"),
      this.at(button).click(),
    ]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
  }

  async download(button: string): Promise<{ name: string; data: Buffer }> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.at(button).click()]);
    return { name: file.suggestedFilename(), data: fs.readFileSync(await file.path()) };
  }
}
