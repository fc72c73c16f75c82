/** Commands that open the word lists. */

import fs from "node:fs/promises";
import path from "node:path";
import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { inform } from "../messages";
import { describe } from "../requests";

export async function openWordList(
  client: LanguageClient,
  list: "projectWords" | "userWords",
): Promise<void> {
  const file = (await describe(client, vscode.window.activeTextEditor?.document))?.[list];
  if (!file) {
    void inform("There is no project yet: save the file, or open a folder.");
    return;
  }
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
