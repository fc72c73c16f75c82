/** The header, the toolbar and the switches. */

import { isolateHistory, redo, redoDepth, undo, undoDepth } from "@codemirror/commands";

import { onUpdate, text, view } from "../editor/editor";
import { convertLatin } from "../editor/latin";
import { labelPage, say } from "../labels";
import { offerUndo } from "./checking";
import { element, onClick } from "./dom";
import { drawIcons } from "./icons";
import { MAX_CONVERTED_LENGTH } from "./limits";
import { showBanner, toast } from "./notices";
import { follow, prefer, preference, SAMPLE } from "./preferences";

function setUpHeader(): void {
  follow(["language"], labelPage);
  onClick("language", () => prefer("language", preference("language") === "en" ? "bn" : "en"));
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const paint = () => {
    document.documentElement.dataset.theme =
      preference("theme") || (dark.matches ? "dark" : "light");
  };
  follow(["theme"], paint);
  dark.addEventListener("change", paint);
  onClick("theme", () => {
    // Going back to the system's theme means following it again.
    const other = dark.matches ? "light" : "dark";
    prefer("theme", preference("theme") === other ? "" : other);
  });
  onClick("about", () => {
    element("about-dialog", HTMLDialogElement).showModal();
  });
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.querySelector(".close")?.addEventListener("click", () => {
      dialog.close();
    });
  }
}

function clear(): void {
  const changes = { from: 0, to: view.state.doc.length };
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
  view.focus();
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(text());
    toast({ text: say("copied") });
  } catch {
    view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } });
    view.focus();
    toast({ text: say("notCopied") });
  }
}

function convertSelection(): void {
  const { from, to } = view.state.selection.main;
  if (to - from <= MAX_CONVERTED_LENGTH) void convertLatin(view, from, to);
  else toast({ text: say("selectLess", { limit: MAX_CONVERTED_LENGTH }) });
  view.focus();
}

function refreshToolbar(): void {
  const { state } = view;
  const { from, to } = state.selection.main;
  // Not `disabled`, which would drop the keyboard's focus at the end of the history.
  element("undo").setAttribute("aria-disabled", String(undoDepth(state) === 0));
  element("redo").setAttribute("aria-disabled", String(redoDepth(state) === 0));
  const selected = state.sliceDoc(from, Math.min(to, from + MAX_CONVERTED_LENGTH));
  element("convert").hidden = !/[A-Za-z]/.test(selected);
  const isSample = state.doc.length === SAMPLE.length && text() === SAMPLE;
  showBanner(
    "sample",
    isSample && (() => ({ text: say("sample"), action: [say("startOwn"), clear] })),
  );
}

export function setUpControls(): void {
  drawIcons();
  setUpHeader();
  onClick("undo", () => undo(view));
  onClick("redo", () => redo(view));
  onClick("copy", copy);
  onClick("convert", convertSelection);
  onClick("clear", () => {
    if (view.state.doc.length === 0) return;
    clear();
    offerUndo(say("cleared"));
  });
  onUpdate(refreshToolbar);
  for (const key of ["latin", "style", "standard"] as const) {
    const input = element(key, HTMLInputElement);
    follow([key], () => (input.checked = preference(key)));
    input.addEventListener("change", () => prefer(key, input.checked));
  }
  element("latin").addEventListener("change", () => {
    if (preference("latin")) toast({ text: say("latinHint") });
  });
}
