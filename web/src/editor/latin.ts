/**
 * Bangla from Latin letters. A word is converted after the space that ends it, so no key is ever
 * held back, and a phone's keyboard, which sends no key events, works the same.
 */

import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  selectedCompletion,
  selectedCompletionIndex,
} from "@codemirror/autocomplete";
import { isolateHistory } from "@codemirror/commands";
import { type EditorState, type Extension, type Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

import { checker } from "../checker/client";
import { complain } from "../page/notices";
import { preference } from "../page/preferences";

const CONTEXT_LENGTH = 200;

/** The stretches that wait for the checker. They move with the text. */
const waiting = new Set<{ from: number; to: number }>();

function textBefore(state: EditorState, at: number): string {
  return state.sliceDoc(Math.max(state.doc.lineAt(at).from, at - CONTEXT_LENGTH), at);
}

async function candidates(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(/[A-Za-z]+/);
  if (!word || !checker.isReady || !(preference("latin") || context.explicit)) return null;
  const before = textBefore(context.state, word.from);
  const words = await checker.ask("candidates", { before, word: word.text });
  return { from: word.from, options: words.slice(0, 6).map((label) => ({ label })), filter: false };
}

export async function convertLatin(view: EditorView, from: number, to: number): Promise<void> {
  const stretch = { from, to };
  const typed = view.state.sliceDoc(from, to);
  waiting.add(stretch);
  try {
    const edits = await checker.ask("from_latin", { before: textBefore(view.state, from), typed });
    // On Android, changing the text under an input method garbles the word that it is composing.
    while (view.compositionStarted) await new Promise((resolve) => setTimeout(resolve, 15));
    const at = stretch.from;
    if (!waiting.has(stretch) || view.state.sliceDoc(at, stretch.to) !== typed) return;
    view.dispatch({
      changes: edits.map((edit) => ({ ...edit, from: at + edit.from, to: at + edit.to })),
      annotations: isolateHistory.of("full"),
    });
  } catch (error) {
    complain(error);
  } finally {
    waiting.delete(stretch);
  }
}

function afterTyping(view: EditorView, transaction: Transaction): void {
  const { state, startState } = transaction;
  transaction.changes.iterChanges((_from, _to, start, _end, inserted) => {
    const boundary = /[\s,;?!]\s*$/.exec(inserted.toString());
    if (!boundary) return;
    const end = start + boundary.index;
    const chunk = /\S*$/.exec(textBefore(state, end))?.[0] ?? "";
    if (!/[A-Za-z]/.test(chunk)) return;
    const chosen = selectedCompletionIndex(startState) ? selectedCompletion(startState) : null;
    const word = /[A-Za-z]+$/.exec(chunk)?.[0];
    // The view takes no transaction while it reports one.
    queueMicrotask(() => {
      if (view.state !== state) return;
      if (!chosen || !word) void convertLatin(view, end - chunk.length, end);
      else view.dispatch({ changes: { from: end - word.length, to: end, insert: chosen.label } });
    });
  });
}

export const latin: Extension = [
  autocompletion({ override: [candidates], icons: false, activateOnTypingDelay: 30 }),
  EditorView.updateListener.of(({ view, transactions, changes }) => {
    for (const stretch of waiting) {
      if (stretch.to > changes.length) {
        waiting.delete(stretch);
      } else {
        stretch.from = changes.mapPos(stretch.from, 1);
        stretch.to = changes.mapPos(stretch.to, -1);
      }
    }
    const last = transactions.at(-1);
    const isTyped = last?.isUserEvent("input") && !last.isUserEvent("input.paste");
    if (last && isTyped && preference("latin")) afterTyping(view, last);
  }),
];
