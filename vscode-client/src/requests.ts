/** The server's own commands, with their types. */

import type * as vscode from "vscode";
import { ExecuteCommandRequest, type LanguageClient, type Range } from "vscode-languageclient/node";

export interface Description {
  projectWords: string | null;
  userWords: string;
  completion: "on-request" | "as-you-type" | "off";
}

export interface Match {
  uri: string;
  range: Range;
  word: string;
  preview: string;
}

export interface SearchResult {
  matches: Match[];
  truncated: boolean;
}

// Each gives null when the server has shown an error of its own instead.

/** Without a document, it describes the first workspace folder. */
export function describe(
  client: LanguageClient,
  document: vscode.TextDocument | undefined,
): Promise<Description | null> {
  const uri = document ? client.code2ProtocolConverter.asUri(document.uri) : "";
  return client.sendRequest(ExecuteCommandRequest.method, {
    command: "banan.describe",
    arguments: [uri],
  });
}

export function search(
  client: LanguageClient,
  query: string,
  token: vscode.CancellationToken,
): Promise<SearchResult | null> {
  const params = { command: "banan.search", arguments: [query] };
  return client.sendRequest(ExecuteCommandRequest.method, params, token);
}
