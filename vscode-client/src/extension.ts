/** Connects the parts to VS Code's commands and events. */

import fs from "node:fs/promises";
import * as vscode from "vscode";
import { convertBijoy, convertSelection, fixAll } from "./commands/edits";
import { findBySound } from "./commands/findBySound";
import { openWordList } from "./commands/wordLists";
import { Completion } from "./completion";
import { Locator } from "./launch/locator";
import { complain } from "./messages";
import { LAUNCH_KEYS, SECTION } from "./overrides";
import { Server } from "./server";
import { Status } from "./status";

let activeServer: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("banan");
  const status = new Status();
  const completion: Completion = new Completion(() => server.running);
  const server = new Server(new Locator(context, log), status, log, completion.middleware);
  activeServer = server;

  const commands: Record<string, () => Promise<void> | void> = {
    "banan.fixAll": () => server.ready().then(fixAll),
    "banan.convertSelection": async () => convertSelection(await server.ready(), false),
    "banan.convertWithDanda": async () => convertSelection(await server.ready(), true),
    "banan.convertBijoy": () => server.ready().then(convertBijoy),
    "banan.showFixes": async () => {
      await vscode.commands.executeCommand("editor.action.quickFix");
    },
    "banan.openSample": async () => {
      const content = await fs.readFile(context.asAbsolutePath("walkthrough/sample.md"), "utf8");
      const sample = await vscode.workspace.openTextDocument({ language: "markdown", content });
      await vscode.window.showTextDocument(sample, vscode.ViewColumn.Beside);
    },
    "banan.findBySound": () => server.ready().then(findBySound),
    "banan.openProjectWords": () => openWordList(server, "projectWords"),
    "banan.openUserWords": () => openWordList(server, "userWords"),
    "banan.triggerSuggest": () => completion.request(),
    "banan.restart": () => server.restart(),
    "banan.showLog": () => {
      log.show(true);
    },
  };

  context.subscriptions.push(
    log,
    status,
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(name, () => run()?.catch((e: unknown) => void complain(e))),
    ),
    vscode.workspace.onDidChangeTextDocument((event) => completion.documentChanged(event)),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (event) => {
      if (LAUNCH_KEYS.some((key) => event.affectsConfiguration(`${SECTION}.${key}`))) {
        await server.restart();
      } else if (event.affectsConfiguration(SECTION)) {
        await server.settingsChanged();
      }
    }),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await activeServer?.stop();
}
