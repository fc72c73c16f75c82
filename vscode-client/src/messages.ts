/** Notifications. All go through here, so that none can hold a link. */

import * as vscode from "vscode";
import { reasonOf, withoutLinks } from "./text";

const REMEDIES: Record<string, [command: string, ...args: string[]]> = {
  [vscode.l10n.t("Open Settings")]: ["workbench.action.openSettings", "banan"],
  [vscode.l10n.t("Show Log")]: ["banan.showLog"],
};

export function inform(text: string): Thenable<unknown> {
  return vscode.window.showInformationMessage(plain(text));
}

export function warn(text: string): Thenable<unknown> {
  return vscode.window.showWarningMessage(plain(text));
}

export async function complain(error: unknown): Promise<void> {
  const buttons = Object.keys(REMEDIES);
  const choice = await vscode.window.showErrorMessage(plain(reasonOf(error)), ...buttons);
  const remedy = REMEDIES[choice ?? ""];
  if (remedy) await vscode.commands.executeCommand(...remedy);
}

function plain(text: string): string {
  return `banan: ${withoutLinks(text)}`;
}
