/** The one CodeMirror view, which holds the draft or an opened file. */

import { defaultKeymap, history, historyKeymap, insertNewline } from "@codemirror/commands";
import { Compartment, EditorState, type Extension, type Transaction } from "@codemirror/state";
import { EditorView, keymap, placeholder, tooltips } from "@codemirror/view";

import { say } from "../labels";
import { element } from "../page/dom";
import { toast } from "../page/notices";
import { follow } from "../page/preferences";
import { latin } from "./latin";
import { marks } from "./marks";
import { closeOnOutsideClick, popup } from "./popup";

/** `isEdit` is false where only the selection or the underlines changed. */
type Listener = (change: { isEdit: boolean; isTyping: boolean }) => void;

const MARGIN = 8;
const listeners: Listener[] = [];
const wording = new Compartment();

export const view = new EditorView({ parent: element("editor") });

export function onUpdate(listener: Listener): void {
  listeners.push(listener);
}

export function text(): string {
  return view.state.doc.toString();
}

function words(): Extension {
  return [
    placeholder(say("placeholder")),
    EditorView.contentAttributes.of({ "aria-label": say("text"), lang: "bn" }),
    EditorState.phrases.of({ Completions: say("findings") }),
  ];
}

/** A Word file's paragraphs, tabs and pictures stay as they are; only its words can change. */
function keepsLayout(transaction: Transaction): boolean {
  const layout = (piece: string) => piece.replace(/[^\n\t\ufffc]/g, "");
  const changed: boolean[] = [];
  transaction.changes.iterChanges((from, to, _start, _end, inserted) => {
    changed.push(layout(transaction.startState.sliceDoc(from, to)) !== layout(inserted.toString()));
  });
  if (changed.includes(true)) toast({ text: say("refusal.layout") });
  return !changed.includes(true);
}

/** Starts on another text, with an undo history of its own. */
export function load(doc: string, isOffice = false): void {
  const extensions = [
    history(),
    marks,
    latin,
    popup,
    keymap.of([{ key: "Enter", run: insertNewline }, ...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    wording.of(words()),
    isOffice ? EditorState.transactionFilter.of((each) => (keepsLayout(each) ? each : [])) : [],
    tooltips({
      tooltipSpace: () => ({
        top: MARGIN,
        left: MARGIN,
        right: document.documentElement.clientWidth - MARGIN,
        bottom:
          (visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight) -
          MARGIN,
      }),
    }),
    EditorView.updateListener.of(({ docChanged, transactions }) => {
      const isTyping = transactions.some((each) => each.isUserEvent("input.type"));
      if (transactions.length === 0) return;
      for (const listener of listeners) listener({ isEdit: docChanged, isTyping });
    }),
  ];
  view.setState(EditorState.create({ doc, extensions }));
  for (const listener of listeners) listener({ isEdit: true, isTyping: false });
}

closeOnOutsideClick(view);
follow(["language"], () => {
  view.dispatch({ effects: wording.reconfigure(words()) });
});
