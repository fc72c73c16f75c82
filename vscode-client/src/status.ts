/** The status bar item, and the context keys that menus and key bindings depend on. */

import * as vscode from "vscode";
import { isChecked } from "./documents";

const LOOKS = {
  starting: {
    icon: "loading~spin",
    tooltip: vscode.l10n.t("banan is starting"),
    command: "banan.showLog",
  },
  running: {
    icon: "check",
    tooltip: vscode.l10n.t("banan is checking Bangla spelling"),
    command: { title: "banan", command: "workbench.action.quickOpen", arguments: [">banan: "] },
  },
  stopped: {
    icon: "warning",
    tooltip: vscode.l10n.t("banan is not running. Click to try again"),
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
    vscode.languages.onDidChangeDiagnostics(this.place.bind(this)),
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
    const marks = document ? vscode.languages.getDiagnostics(document.uri) : [];
    const hasFindings = marks.some(({ source }) => source === "banan");
    void vscode.commands.executeCommand("setContext", "banan.hasFindings", hasFindings);
  }
}
