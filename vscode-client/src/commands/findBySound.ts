/** The command that finds a word in the workspace by how it sounds. */

import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { inform } from "../messages";
import { type Match, search, type SearchResult } from "../requests";
import { withoutIcons } from "../text";

export async function findBySound(client: LanguageClient): Promise<void> {
  if (!vscode.workspace.workspaceFolders?.length) {
    void inform(vscode.l10n.t("Open a folder to search in first."));
    return;
  }
  const prompt = vscode.l10n.t("A word as it sounds, in Latin or Bangla letters");
  const query = (await vscode.window.showInputBox({ prompt, placeHolder: "pashan" }))?.trim();
  const result = query && (await searchWithProgress(client, query));
  if (!result) return;
  if (result.matches.length === 0) {
    void inform(vscode.l10n.t("Nothing sounds like “{0}”.", query));
    return;
  }
  const items = result.matches.map((match) => itemFor(client, match));
  const chosen = await vscode.window.showQuickPick(items, {
    title: result.truncated ? vscode.l10n.t("Only the first {0} matches", items.length) : undefined,
    placeHolder: vscode.l10n.t("Words that sound like “{0}”", query),
    matchOnDescription: true,
    matchOnDetail: true,
  });
  if (chosen) await vscode.window.showTextDocument(chosen.uri, { selection: chosen.range });
}

function searchWithProgress(client: LanguageClient, query: string): Thenable<SearchResult | null> {
  const location = vscode.ProgressLocation.Notification;
  const options = { location, title: vscode.l10n.t("banan: searching"), cancellable: true };
  return vscode.window.withProgress(options, async (_progress, token) => {
    try {
      const result = await search(client, query, token);
      return token.isCancellationRequested ? null : result;
    } catch (error) {
      if (token.isCancellationRequested) return null;
      throw error;
    }
  });
}

function itemFor(client: LanguageClient, match: Match) {
  const uri = client.protocol2CodeConverter.asUri(match.uri);
  const range = client.protocol2CodeConverter.asRange(match.range);
  return {
    label: withoutIcons(match.word),
    description: withoutIcons(`${vscode.workspace.asRelativePath(uri)}:${range.start.line + 1}`),
    detail: withoutIcons(match.preview),
    uri,
    range,
  };
}
