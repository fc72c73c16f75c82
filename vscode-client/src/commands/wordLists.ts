/** Commands that open the word lists. */

import fs from "node:fs/promises";
import path from "node:path";
import * as vscode from "vscode";
import { inform } from "../messages";
import { describe } from "../requests";
import type { Server } from "../server";

export async function openWordList(
  server: Server,
  list: "projectWords" | "userWords",
): Promise<void> {
  const client = await server.ready();
  const found = (await describe(client, vscode.window.activeTextEditor?.document))?.[list];
  if (!found) {
    void inform(vscode.l10n.t("There is no project yet: save the file, or open a folder."));
    return;
  }
  const file = server.fileAt(found);
  await createIfMissing(file);
  await vscode.window.showTextDocument(vscode.Uri.file(file));
}

async function createIfMissing(file: string): Promise<void> {
  await fs.mkdir(path.dirname(file), { recursive: true });
  try {
    await fs.writeFile(file, "", { flag: "wx" });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}
