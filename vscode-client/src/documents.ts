/** Which documents are checked. */

import * as vscode from "vscode";

const LANGUAGES = ["markdown", "mdx", "plaintext", "git-commit"];
// Naming the schemes leaves out git's copies of old versions, and other virtual documents.
const SCHEMES = ["file", "untitled"];

export const SELECTOR = [
  ...LANGUAGES.flatMap((language) => SCHEMES.map((scheme) => ({ language, scheme }))),
  { language: "scminput" },
];

export function isChecked(document: vscode.TextDocument): boolean {
  return vscode.languages.match(SELECTOR, document) > 0;
}
