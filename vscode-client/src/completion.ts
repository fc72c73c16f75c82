/**
 * Decides when Bangla words are offered.
 *
 * VS Code reports its quick suggestions and Ctrl+Space alike as "invoked", so Ctrl+Space is bound to
 * a command that notes the request first. Where quick suggestions are off, as in Markdown, letters
 * open no list even as trigger characters, so "as-you-type" has to open it from here.
 */

import * as vscode from "vscode";
import type { LanguageClient, Middleware } from "vscode-languageclient/node";
import { isChecked } from "./documents";
import { describe } from "./requests";

const TRIGGER_SUGGEST = "editor.action.triggerSuggest";
const LETTER = /^[A-Za-z\u0980-\u09e3]$/;

export class Completion {
  private wasRequested = false;

  constructor(private readonly runningClient: () => LanguageClient | undefined) {}

  readonly middleware: Middleware = {
    provideCompletionItem: async (document, position, context, token, next) => {
      const mayBeTyping =
        context.triggerKind === vscode.CompletionTriggerKind.Invoke &&
        !this.wasRequested &&
        hasQuickSuggestions(document);
      if (mayBeTyping && !(await this.isAsYouType(document))) return undefined;
      return next(document, position, context, token);
    },
  };

  async request(): Promise<void> {
    this.wasRequested = true;
    // An open list of the document's own words would block the new one.
    await vscode.commands.executeCommand("hideSuggestWidget");
    await vscode.commands.executeCommand(TRIGGER_SUGGEST);
  }

  async documentChanged(event: vscode.TextDocumentChangeEvent): Promise<void> {
    const { document, contentChanges, reason } = event;
    if (!contentChanges[0] || !isChecked(document)) return;
    this.wasRequested = false;
    const isTyped = reason === undefined && LETTER.test(contentChanges[0].text);
    if (!isTyped || hasQuickSuggestions(document)) return;
    const { version } = document;
    if (!(await this.isAsYouType(document))) return;
    if (document.version === version && document === vscode.window.activeTextEditor?.document) {
      await vscode.commands.executeCommand(TRIGGER_SUGGEST, { auto: true });
    }
  }

  /** Only the server knows, as the setting may come from .banan.toml. */
  private async isAsYouType(document: vscode.TextDocument): Promise<boolean> {
    const client = this.runningClient();
    // The request fails if the server stops meanwhile, which is no reason to interrupt typing.
    const description = client && (await describe(client, document).catch(() => null));
    return description?.completion === "as-you-type";
  }
}

function hasQuickSuggestions(document: vscode.TextDocument): boolean {
  const setting = vscode.workspace.getConfiguration("editor", document).get("quickSuggestions");
  // Prose counts as "other", as against comments and strings.
  const forProse = setting instanceof Object && "other" in setting ? setting.other : setting;
  return forProse !== false && forProse !== "off";
}
