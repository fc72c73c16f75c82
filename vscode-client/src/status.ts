/** The status bar item. */

import * as vscode from "vscode";
import { isChecked } from "./documents";

const LOOKS = {
  starting: { icon: "loading~spin", tooltip: "banan is starting", command: "banan.showLog" },
  running: {
    icon: "check",
    tooltip: "banan is checking Bangla spelling",
    command: { title: "Commands", command: "workbench.action.quickOpen", arguments: [">banan: "] },
  },
  missing: {
    icon: "cloud-download",
    tooltip: "banan is not installed. Click to install it",
    command: "banan.restart",
  },
  stopped: {
    icon: "warning",
    tooltip: "banan is not running. Click to try again",
    command: "banan.restart",
  },
};

export class Status implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "status",
    vscode.StatusBarAlignment.Right,
  );
  private readonly listeners = [
    vscode.window.onDidChangeActiveTextEditor(this.place.bind(this)),
    // This fires when a document's language changes, too.
    vscode.workspace.onDidOpenTextDocument(this.place.bind(this)),
  ];

  constructor() {
    this.item.name = "banan";
  }

  set(state: keyof typeof LOOKS): void {
    const { icon, tooltip, command } = LOOKS[state];
    this.item.text = `$(${icon}) banan`;
    this.item.tooltip = tooltip;
    this.item.accessibilityInformation = { label: tooltip };
    this.item.command = command;
    this.place();
    void vscode.commands.executeCommand("setContext", "banan.running", state === "running");
  }

  dispose(): void {
    vscode.Disposable.from(this.item, ...this.listeners).dispose();
  }

  private place(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (document && isChecked(document)) this.item.show();
    else this.item.hide();
  }
}
