/** What a writer does, with the checker that the extension carries. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { describe } from "node:test";
import { contributes } from "../../package.json";
import { Editor, SLOW_MS } from "./editor";
import { eventually } from "./eventually";

const BANGLA = /[\u0980-\u09ff]/;

describe("writing in VS Code", () => {
  const editor = new Editor((sandbox) => {
    sandbox.quietenEditor();
    sandbox.provide("git");
    sandbox.write("first.md", "পাসান\n");
    sandbox.write("old.md", "কন্ঠ\n");
    git("init", "--initial-branch=main");
    git("add", "old.md");
    git("commit", "-m", "Add a mistake");
    sandbox.write("old.md", "পুরষ্কার\n");
    return { PATH: sandbox.bin, isTrusted: true };
  });
  const { sandbox } = editor;

  function git(...args: string[]): void {
    const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    const options = { cwd: sandbox.project, env: sandbox.environment(process.env.PATH) };
    execFileSync("git", [...identity, ...args], { ...options, stdio: "pipe" });
  }

  async function suggestsFirst(word: string): Promise<void> {
    await eventually(async () => {
      assert.equal((await editor.suggestions.allTextContents())[0], word);
    });
  }

  /** The underline shows that the server has the new settings. */
  async function openAfterSettings(name: string, severity: string): Promise<void> {
    await editor.open(name, "amiable পাসান\n");
    await editor.underlines(["পাসান"], severity);
    await editor.press("Control+End");
  }

  editor.it("runs the checker that it carries", async () => {
    await editor.status("checking").waitFor({ timeout: SLOW_MS });
    await editor.run("View: Close Primary Side Bar");
    await editor.underlines(["পাসান"]);
    assert.match(editor.checker().command, /server\.js/);
  });

  editor.it("adds a word to the project's list, and opens that list unharmed", async () => {
    await editor.open("names.txt", "কলমম আর পাসান\n");
    await editor.underlines(["কলমম", "পাসান"]);
    await editor.choose(await editor.menuEntry("to the project word list"));
    await editor.underlines(["পাসান"]);
    await editor.run("banan: Open Project Word List");
    await editor.shows(".banan-words.txt");
    assert.match(sandbox.read(".banan-words.txt") ?? "", /^কলমম$/m);
  });

  editor.it("creates the user's list to open it", async () => {
    await editor.run("banan: Open User Word List");
    await editor.shows("banan/words.txt");
    assert.equal(sandbox.read(path.join(sandbox.home, ".config/banan/words.txt")), "");
  });

  editor.it("makes all sure fixes, and no others", async () => {
    await editor.open("sure.md", "তার কন্ঠ শুনে পাসান হৃদয় তাকে পুরষ্কার দিল।\n");
    await editor.run("banan: Fix All Sure Mistakes");
    await editor.saves("sure.md", "তার কণ্ঠ শুনে পাসান হৃদয় তাকে পুরস্কার দিল।\n");
  });

  editor.it("reads MDX", async () => {
    await editor.open("page.mdx", "`কন্ঠ` আর পুরষ্কার\n");
    await editor.underlines(["পুরষ্কার"]);
  });

  for (const [name, text] of Object.entries({
    "page.html": '<p id="কন্ঠ">তাঁর পুরষ্কার</p>\n',
    "film.srt": "1\n00:00:01,000 --> 00:00:02,000\n{\\an8}<font face=কন্ঠ>তাঁর পুরষ্কার</font>\n",
    "code.py": "কন্ঠ = 1  # তাঁর পুরষ্কার\n",
  })) {
    editor.it(`fixes only the prose of ${name}`, async () => {
      await editor.open(name, text);
      await editor.underlines(["পুরষ্কার"]);
      await editor.run("banan: Fix All Sure Mistakes");
      await editor.saves(name, text.replace("পুরষ্কার", "পুরস্কার"));
    });
  }

  editor.it("checks and fixes a notebook's cells", async () => {
    const cell = { cell_type: "code", metadata: {}, outputs: [], source: ["ভুলপ = 1 # তাঁর কন্ঠ"] };
    const metadata = { language_info: { name: "python" } };
    const notebook = { cells: [cell], metadata, nbformat: 4, nbformat_minor: 2 };
    sandbox.write("book.ipynb", JSON.stringify(notebook));
    await editor.goTo("book.ipynb");
    const box = editor.page.locator(".notebookOverlay .cell-editor-part .monaco-editor").first();
    await editor.underlines(["কন্ঠ"], "error", box);
    await box.locator(".squiggly-error").click({ force: true });
    await editor.choose(await editor.menuEntry("Change to “কণ্ঠ”"));
    await box.getByText("কণ্ঠ").waitFor();
    await editor.run("View: Revert and Close Editor");
  });

  editor.it("notices Bijoy, and converts it", async () => {
    await editor.open("bijoy.txt", "Avwg evsjvq Mvb MvB\n");
    await editor.notification("Convert Bijoy to Unicode").waitFor();
    await editor.run("Notifications: Clear All Notifications");
    await editor.run("banan: Convert Bijoy to Unicode");
    await editor.saves("bijoy.txt", "আমি বাংলায় গান গাই\n");
  });

  editor.it("checks an unsaved document", async () => {
    await editor.run("File: New Untitled Text File");
    await editor.shows("Untitled-1");
    await editor.page.keyboard.insertText("আমার কন্ঠ ");
    await editor.underlines(["কন্ঠ"]);
    await editor.run("View: Revert and Close Editor");
  });

  editor.it("converts the selection to Bangla", async () => {
    await editor.open("convert.md", "ami bhalo achi\nleave this\n");
    await editor.press("Shift+End");
    await editor.run("banan: Convert Selection to Bangla");
    await editor.saves("convert.md", "আমি ভালো আছি\nleave this\n");
  });

  editor.it("converts sentences with the danda", async () => {
    await editor.open("danda.md", "ami bhalo achi.\n");
    await editor.press("Control+a");
    await editor.run("banan: Convert Selection to Bangla, with Danda");
    await editor.saves("danda.md", "আমি ভালো আছি।\n");
  });

  editor.it("marks a likely name quietly", async () => {
    await editor.open("name.md", "জনাব ঝিংকুলুপ বলেন, কন্ঠ ভালো।\n");
    await editor.underlines(["কন্ঠ"]);
    await editor.text.locator(".squiggly-hint").waitFor({ state: "attached" });
    await editor.screenshot("hint");
  });

  editor.it("finds a word by its sound, and jumps to it", async () => {
    sandbox.write("deep/far.md", "এক\n\nদুই $(bug) প্রজাপতি\n");
    await editor.run("banan: Find Word by Sound");
    await editor.page.getByPlaceholder("pashan").fill("projapoti");
    await editor.press("Enter");
    await editor.picks.filter({ hasText: "deep/far.md:3" }).filter({ hasText: "(bug)" }).click();
    await editor.shows("far.md");
    await editor.page.getByText("(8 selected)").waitFor();
    await editor.page.keyboard.insertText("পাখি");
    await editor.saves("deep/far.md", "এক\n\nদুই $(bug) পাখি\n");
  });

  editor.it("shows a query as text, never as a link", async () => {
    await editor.run("banan: Find Word by Sound");
    await editor.page.getByPlaceholder("pashan").fill("[zzq](command:banan.showLog)");
    await editor.press("Enter");
    const message = editor.notification("zzq").locator(".notification-list-item-message");
    assert.match(await message.innerText(), /command:banan\.showLog/);
    assert.equal(await message.locator("a").count(), 0);
    await editor.run("Notifications: Clear All Notifications");
  });

  editor.it("completes in plain text only on request", async () => {
    await editor.open("quiet.txt", "amiable পাসান\nam");
    await editor.underlines(["পাসান"]);
    await editor.press("Control+End", "i");
    // VS Code falls back on the document's words only after banan has declined.
    await suggestsFirst("amiable");
    assert.doesNotMatch((await editor.suggestions.allTextContents()).join(), BANGLA);
    await editor.press("Control+Space");
    await suggestsFirst("আমি");
    await editor.press("Enter");
    await editor.saves("quiet.txt", "amiable পাসান\nআমি");
  });

  editor.it("completes in Markdown only on request, and follows further letters", async () => {
    await editor.open("quiet.md", "");
    await editor.page.keyboard.type("ami\nbha", { delay: 150 });
    await editor.press("Control+Space");
    await editor.suggestions.first().waitFor();
    await editor.page.keyboard.type("lo");
    await suggestsFirst("ভালো");
    await editor.press("Enter");
    await editor.saves("quiet.md", "ami\nভালো");
  });

  for (const name of ["typed.md", "typed.txt"]) {
    editor.it(`completes as you type in ${name} when .banan.toml says so`, async () => {
      sandbox.write(".banan.toml", 'completion = "as-you-type"\nrules.unknown-word = "warning"\n');
      await openAfterSettings(name, "warning");
      await editor.page.keyboard.type("ami");
      await suggestsFirst("আমি");
      await editor.press("Enter");
      await editor.saves(name, "amiable পাসান\nআমি");
    });
  }

  editor.it("lays the editor's settings over .banan.toml key by key", async () => {
    sandbox.write(".banan.toml", '[rules]\nunknown-word = "warning"\nmisspelling = "warning"\n');
    await editor.open("layers.md", "পাসান আর কন্ঠ\n");
    await editor.underlines(["পাসান", "কন্ঠ"], "warning");
    await editor.configure({ "banan.rules.misspelling": "information" });
    await editor.underlines(["কন্ঠ"], "info");
    await editor.underlines(["পাসান"], "warning");
  });

  editor.it("declares only settings that the server accepts", async () => {
    const declared = Object.entries(contributes.configuration.properties);
    const defaults = Object.fromEntries(declared.map(([name, setting]) => [name, setting.default]));
    // The one bad value shows when the server has had its say.
    await editor.configure({ ...defaults, "banan.words": 1 });
    await editor.notification("must be a list of strings").waitFor();
    await editor.underlines(["পাসান", "কন্ঠ"]);
    assert.equal(await editor.notification("editor settings").count(), 1);
    await editor.configure({});
    sandbox.write(".banan.toml", "");
    await editor.run("Notifications: Clear All Notifications");
  });

  editor.it("checks a commit message file", async () => {
    await editor.open("COMMIT_EDITMSG", "কন্ঠ যোগ\n\n# পুরষ্কার\n");
    await editor.underlines(["কন্ঠ"]);
  });

  editor.it("checks and fixes the commit box", async () => {
    await editor.press("Control+Shift+G");
    const box = editor.page.locator(".scm-editor .monaco-editor");
    await box.click();
    await editor.page.keyboard.insertText("কন্ঠ");
    await editor.underlines(["কন্ঠ"], "error", box);
    await editor.choose(await editor.menuEntry("Change to “কণ্ঠ”"));
    await box.getByText("কণ্ঠ").waitFor();
  });

  editor.it("leaves git's copy of a file alone", async () => {
    await editor.open("old.md", "পুরষ্কার\n");
    await editor.run("Git: Open Changes");
    const before = editor.page.locator('.editor.original [data-uri^="git:"]');
    const now = editor.page.locator(".editor.modified .monaco-editor");
    await before.getByText("কন্ঠ").waitFor();
    // By the time a later edit is underlined, the copy would have been too.
    await now.click();
    await editor.press("Control+End");
    await editor.page.keyboard.insertText("পাসান");
    await editor.underlines(["পুরষ্কার", "পাসান"], "error", now);
    await editor.underlines([], "error", before);
  });
});
