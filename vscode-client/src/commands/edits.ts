/** Commands that apply one of the server's code actions without a menu. */

import * as vscode from "vscode";
import {
  type CodeAction,
  CodeActionRequest,
  CodeActionTriggerKind,
  type LanguageClient,
} from "vscode-languageclient/node";
import { isChecked } from "../documents";
import { inform } from "../messages";

export async function fixAll(client: LanguageClient): Promise<void> {
  const hint = vscode.l10n.t("There are no sure fixes to make.");
  await apply(client, ["source.fixAll.banan"], hint, wholeText);
}

export async function convertSelection(client: LanguageClient, withDanda: boolean): Promise<void> {
  const hint = vscode.l10n.t(
    "Select some Bangla written in Latin letters, such as “ami bhalo achi”.",
  );
  // The danda is offered only where there is a full stop to change.
  const kinds = [...(withDanda ? ["refactor.rewrite.banan.danda"] : []), "refactor.rewrite.banan"];
  await apply(client, kinds, hint, selected);
}

export async function convertBijoy(client: LanguageClient): Promise<void> {
  const hint = vscode.l10n.t("No Bijoy text was found.");
  await apply(client, ["refactor.rewrite.bijoy"], hint, (editor) =>
    selected(editor).length > 0 ? selected(editor) : wholeText(editor),
  );
}

function wholeText({ document }: vscode.TextEditor): vscode.Range[] {
  return [document.validateRange(new vscode.Range(0, 0, document.lineCount, 0))];
}

function selected({ selections }: vscode.TextEditor): vscode.Range[] {
  return selections.filter((selection) => !selection.isEmpty);
}

/** For each range, applies the action of the first of these kinds that is offered. */
async function apply(
  client: LanguageClient,
  kinds: string[],
  whenNothingToDo: string,
  rangesIn: (editor: vscode.TextEditor) => vscode.Range[],
): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !isChecked(editor.document)) {
    void inform(vscode.l10n.t("Open a document that banan checks first."));
    return;
  }
  const { document } = editor;
  const { version } = document;
  const asked = rangesIn(editor).map((range) => actionFor(client, kinds, document, range));
  const actions = (await Promise.all(asked)).filter((action) => action !== undefined);
  const edit = new vscode.WorkspaceEdit();
  for (const action of actions) {
    const part = await client.protocol2CodeConverter.asWorkspaceEdit(action.edit);
    for (const { range, newText } of part?.get(document.uri) ?? []) {
      edit.replace(document.uri, range, newText);
    }
  }
  if (document.version !== version) {
    throw new Error(vscode.l10n.t("The text changed meanwhile. Try again."));
  }
  if (actions.length === 0) {
    void inform(whenNothingToDo);
    return;
  }
  if (!(await vscode.workspace.applyEdit(edit))) {
    throw new Error(vscode.l10n.t("The text could not be changed."));
  }
  // The title says where the server stopped short, and no menu has shown it.
  const partial = actions.find(({ data }) => data === "partial");
  if (partial) void inform(partial.title);
}

async function actionFor(
  client: LanguageClient,
  kinds: string[],
  document: vscode.TextDocument,
  range: vscode.Range,
): Promise<CodeAction | undefined> {
  const actions = await client.sendRequest(CodeActionRequest.type, {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    range: client.code2ProtocolConverter.asRange(range),
    context: { diagnostics: [], only: kinds, triggerKind: CodeActionTriggerKind.Invoked },
  });
  const offers = (actions ?? []).filter((offer): offer is CodeAction => "kind" in offer);
  return kinds.flatMap((kind) => offers.filter((offer) => offer.kind === kind))[0];
}
