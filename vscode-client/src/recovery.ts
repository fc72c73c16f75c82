/** What happens when the server dies. */

import * as vscode from "vscode";
import { CloseAction, ErrorAction, type ErrorHandler } from "vscode-languageclient/node";
import { complain } from "./messages";

const MAX_DEATHS = 4;
const WITHIN_MS = 3 * 60 * 1000;

/** Starts the server again without a word, unless it keeps dying. */
export function recovery(): ErrorHandler {
  let deaths: number[] = [];
  return {
    // Writing to a dead server fails before its end is seen, and the library would give up there.
    error: () => ({ action: ErrorAction.Continue, handled: true }),
    closed() {
      deaths = [...deaths.filter((time) => Date.now() - time < WITHIN_MS), Date.now()];
      if (deaths.length < MAX_DEATHS) return { action: CloseAction.Restart, handled: true };
      void complain(vscode.l10n.t("The checker keeps stopping. Its log may say why."));
      return { action: CloseAction.DoNotRestart, handled: true };
    },
  };
}
