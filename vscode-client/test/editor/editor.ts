/** A VS Code window, worked with keys and clicks as a writer would. */

import assert from "node:assert/strict";
import path from "node:path";
import { after, before, it, type TestContext } from "node:test";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { CodeServer, type Options, type Process } from "./codeServer";
import { eventually, PATIENCE_MS } from "./eventually";
import { programOnPath, Sandbox } from "./sandbox";

export const SLOW_MS = 120_000;
/** For one try of a step that is repeated. */
const BRIEFLY = { timeout: 3_000 };

const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export class Editor {
  readonly sandbox = new Sandbox();
  page!: Page;
  textShownAt = 0;
  private server: CodeServer | undefined;
  private browser: Browser | undefined;

  /** Keeps a window open for the enclosing suite. `prepare` must write first.md, which is opened. */
  constructor(prepare: (sandbox: Sandbox) => Options) {
    before(() => this.start(prepare(this.sandbox)));
    after(async () => {
      await this.browser?.close();
      await this.server?.stop();
      this.sandbox.remove();
    });
  }

  /** Declares a test that leaves a picture of the window if it fails. */
  it(name: string, test: (context: TestContext) => Promise<void> | void): void {
    it(name, async (context) => {
      try {
        await test(context);
      } catch (error) {
        const picture = `out/failures/${name.replace(/\W+/g, "-")}.png`;
        await this.page.screenshot({ path: picture }).catch(() => undefined);
        throw error;
      }
    });
  }

  /** Saves a picture of the window, if BANAN_SCREENSHOTS names a folder for it. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.BANAN_SCREENSHOTS;
    if (folder) await this.page.screenshot({ path: path.join(folder, `${name}.png`) });
  }

  /** Returns the one language server that is running. */
  checker(): Process {
    const [checker, ...others] = this.server?.checkers() ?? [];
    assert.ok(checker && others.length === 0, "there should be one checker");
    return checker;
  }

  get text(): Locator {
    return this.page.locator(".editor-instance .monaco-editor");
  }

  get suggestions(): Locator {
    return this.page.locator(".suggest-widget.visible .monaco-list-row .label-name");
  }

  get picks(): Locator {
    return this.page.locator(".quick-input-widget .monaco-list-row");
  }

  status(state: string): Locator {
    return this.page.locator(`.statusbar-item[aria-label*="banan is ${state}"]`);
  }

  notification(text: string): Locator {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Runs a command from the palette, by its title. */
  async run(title: string): Promise<void> {
    await this.pick(`>${title}`, title);
  }

  /** Writes a file in the project, and opens it. */
  async open(name: string, text: string): Promise<void> {
    this.sandbox.write(name, text);
    await this.goTo(name);
    await this.shows(name);
  }

  async goTo(name: string): Promise<void> {
    await this.pick(path.join(this.sandbox.project, name), name);
  }

  async shows(name: string): Promise<void> {
    await this.page
      .locator(`.editor-instance .monaco-editor.focused[data-uri$="${name}"]`)
      .waitFor();
  }

  /** Replaces the workspace's settings, in the editor: it does not see changes made on disk. */
  async configure(settings: object): Promise<void> {
    const text = JSON.stringify(settings);
    await this.run("Preferences: Open Workspace Settings (JSON)");
    await this.shows("settings.json");
    await this.press("Control+a");
    await this.page.keyboard.insertText(text);
    await this.saves(".vscode/settings.json", text);
    await this.page.locator(".tab.active:not(.dirty)").waitFor();
    await this.page.locator(".tab.active").click({ button: "middle" });
  }

  /** Waits until exactly these words are underlined. */
  async underlines(words: string[], severity = "error", within = this.text): Promise<void> {
    await eventually(async () => {
      assert.deepEqual(await within.evaluate(underlinedWords, severity), words);
    });
  }

  menuRow(title: string): Locator {
    return this.page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
  }

  /** Opens the quick-fix menu at the cursor, and returns the entry with this title. */
  menuEntry(title: string): Promise<Locator> {
    const entry = this.menuRow(title);
    return eventually(async () => {
      // Escape with no menu open would empty the commit box.
      if (await this.page.locator(".action-widget").isVisible()) await this.press("Escape");
      await this.press("Control+.");
      await entry.waitFor(BRIEFLY);
      return entry;
    });
  }

  async choose(entry: Locator): Promise<void> {
    // The menu ignores the mouse until it has moved.
    await entry.hover({ force: true });
    await entry.click();
  }

  /** Saves until the file holds this text, as an edit may still be on its way. */
  async saves(name: string, text: string): Promise<void> {
    await eventually(async () => {
      await this.press("Control+s");
      assert.equal(this.sandbox.read(name), text);
    });
  }

  private async pick(query: string, label: string): Promise<void> {
    const exactly = this.page.getByText(label, { exact: true });
    await eventually(async () => {
      await this.press("F1");
      await this.page.locator(".quick-input-box input").fill(query, BRIEFLY);
      await this.picks.filter({ has: exactly }).first().click(BRIEFLY);
    });
  }

  private async start(options: Options): Promise<void> {
    const executablePath = programOnPath("chromium");
    this.server = new CodeServer(this.sandbox, options);
    this.browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
    const viewport = { width: 900, height: 560 };
    this.page = await this.browser.newPage({ viewport, deviceScaleFactor: 1.5, locale: "en-US" });
    this.page.setDefaultTimeout(PATIENCE_MS);
    const url = await this.server.address();
    const file = `vscode-remote://${url.host}${encodeURI(this.sandbox.project)}/first.md`;
    url.searchParams.set("folder", this.sandbox.project);
    url.searchParams.set("payload", JSON.stringify([["openFile", file]]));
    await this.page.goto(url.href, { timeout: SLOW_MS });
    await this.text.locator(".view-line").first().waitFor({ timeout: SLOW_MS });
    this.textShownAt = performance.now();
  }
}

/** Runs in the page. Underlines are drawn apart from the text, so they are matched by position. */
function underlinedWords(editor: Element, severity: string): string[] {
  const marks = [...editor.querySelectorAll(`.squiggly-${severity}`)]
    .map((mark) => mark.getBoundingClientRect())
    .sort((a, b) => a.top - b.top || a.left - b.left);
  const letters: { letter: string; x: number; y: number }[] = [];
  const nodes = document.createTreeWalker(
    editor.querySelector(".view-lines") ?? editor,
    NodeFilter.SHOW_TEXT,
  );
  while (nodes.nextNode()) {
    for (const { segment, index } of new Intl.Segmenter().segment(
      nodes.currentNode.nodeValue ?? "",
    )) {
      const range = new Range();
      range.setStart(nodes.currentNode, index);
      range.setEnd(nodes.currentNode, index + segment.length);
      const { x, y, width, height } = range.getBoundingClientRect();
      letters.push({ letter: segment, x: x + width / 2, y: y + height / 2 });
    }
  }
  return marks.map(({ left, right, top, bottom }) =>
    letters
      .filter(({ x, y }) => left < x && x < right && top < y && y < bottom)
      .map(({ letter }) => letter)
      .join(""),
  );
}
