/** A throwaway home, project and editor profile, all under a name with a space and Bangla in it. */

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { host } from "../../src/launch/host";
import { findPrograms } from "../../src/launch/paths";

const QUIET_EDITOR = {
  "breadcrumbs.enabled": false,
  "chat.disableAIFeatures": true,
  "diffEditor.useInlineViewWhenSpaceIsLimited": false,
  "editor.autoClosingBrackets": "never",
  "editor.autoClosingQuotes": "never",
  "editor.autoSurround": "never",
  "editor.cursorBlinking": "solid",
  "editor.fontFamily": "'Noto Sans Bengali', 'Noto Sans', sans-serif",
  "editor.fontSize": 20,
  "editor.hover.enabled": "off",
  "editor.lineHeight": 1.9,
  "editor.minimap.enabled": false,
  "editor.occurrencesHighlight": "off",
  "editor.renderLineHighlight": "none",
  "files.autoSave": "off",
  "remote.autoForwardPorts": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "window.commandCenter": false,
  "workbench.editor.useModal": "off",
  "workbench.hover.delay": 600_000,
  "workbench.layoutControl.enabled": false,
  "workbench.reduceMotion": "on",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

export function programOnPath(name: string): string {
  const [program] = findPrograms(name, host);
  assert.ok(program, `the editor tests need ${name} on PATH`);
  return program;
}

export class Sandbox {
  readonly root = fs.mkdtempSync(path.join(os.tmpdir(), "banan পরীক্ষা "));
  readonly home = this.folder("home");
  readonly project = this.folder("আমার লেখা");
  readonly profile = this.folder("profile");
  readonly extensions = this.folder("extensions");
  /** An empty folder, for a PATH that holds only what a test puts there. */
  readonly bin = this.folder("bin");

  /** Turns off what would get in the way of a long run of tests. */
  quietenEditor(): void {
    this.write(path.join(this.profile, "User", "settings.json"), JSON.stringify(QUIET_EDITOR));
  }

  /** Puts one of this machine's programs in `bin`. */
  provide(name: string): void {
    fs.symlinkSync(programOnPath(name), path.join(this.bin, name));
  }

  environment(PATH: string | undefined): NodeJS.ProcessEnv {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(XDG|VSCODE|GIT)_/.test(name),
    );
    const XDG_CONFIG_HOME = path.join(this.home, ".config");
    return { ...Object.fromEntries(inherited), PATH, HOME: this.home, XDG_CONFIG_HOME };
  }

  /** Relative names are in the project. */
  write(name: string, text: string, mode?: number): void {
    const file = path.resolve(this.project, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { mode });
  }

  read(name: string): string | undefined {
    const file = path.resolve(this.project, name);
    return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  private folder(name: string): string {
    const folder = path.join(this.root, name);
    fs.mkdirSync(folder);
    return folder;
  }
}
