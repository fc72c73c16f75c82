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
  await apply(client, "source.fixAll.banan", "There are no sure fixes to make.", ({ document }) => [
    document.validateRange(new vscode.Range(0, 0, document.lineCount, 0)),
  ]);
}

export async function convertSelection(client: LanguageClient): Promise<void> {
  const hint = "Select some Bangla written in Latin letters, such as “ami bhalo achi”.";
  await apply(client, "refactor.rewrite.banan", hint, ({ selections }) =>
    selections.filter((selection) => !selection.isEmpty),
  );
}

async function apply(
  client: LanguageClient,
  kind: string,
  whenNothingToDo: string,
  rangesIn: (editor: vscode.TextEditor) => vscode.Range[],
): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !isChecked(editor.document)) {
    void inform("Open a Markdown or plain text document first.");
    return;
  }
  const { document } = editor;
  const { version } = document;
  const asked = rangesIn(editor).map((range) => actionFor(client, kind, document, range));
  const actions = (await Promise.all(asked)).filter((action) => action !== undefined);
  const edit = new vscode.WorkspaceEdit();
  for (const action of actions) {
    const part = await client.protocol2CodeConverter.asWorkspaceEdit(action.edit);
    for (const { range, newText } of part?.get(document.uri) ?? []) {
      edit.replace(document.uri, range, newText);
    }
  }
  if (document.version !== version) throw new Error("The text changed meanwhile. Try again.");
  if (actions.length === 0) {
    void inform(whenNothingToDo);
    return;
  }
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error("The text could not be changed.");
  // The server's only way to say that it stopped short is the title, which no menu has shown.
  const partial = actions.find(({ title }) => title.includes("only the first"));
  if (partial) void inform(partial.title);
}

async function actionFor(
  client: LanguageClient,
  kind: string,
  document: vscode.TextDocument,
  range: vscode.Range,
): Promise<CodeAction | undefined> {
  const actions = await client.sendRequest(CodeActionRequest.type, {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    range: client.code2ProtocolConverter.asRange(range),
    context: { diagnostics: [], only: [kind], triggerKind: CodeActionTriggerKind.Invoked },
  });
  return actions?.find((offer): offer is CodeAction => "kind" in offer && offer.kind === kind);
}
