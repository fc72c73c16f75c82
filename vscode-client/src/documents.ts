/** Which documents are checked. */

import * as vscode from "vscode";
import { activationEvents } from "../package.json";

const LANGUAGES = activationEvents.map((event) => event.replace("onLanguage:", ""));
const PROSE_LANGUAGES = ["markdown", "mdx", "plaintext", "git-commit", "scminput"];
// Naming the schemes leaves out git's copies of old versions, and other virtual documents.
const SCHEMES = ["file", "untitled", "vscode-notebook-cell"];

export const SELECTOR = selectorOf(LANGUAGES);
export const PROSE_SELECTOR = selectorOf(PROSE_LANGUAGES);

function selectorOf(languages: string[]) {
  return languages.flatMap((language) =>
    // The commit box has a scheme of its own.
    language === "scminput" ? [{ language }] : SCHEMES.map((scheme) => ({ language, scheme })),
  );
}

export function isChecked(document: vscode.TextDocument): boolean {
  return vscode.languages.match(SELECTOR, document) > 0;
}
