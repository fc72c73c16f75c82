/** The popup under a tapped word, and the keys that reach it. */

import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, keymap, showTooltip, type Tooltip } from "@codemirror/view";

import type { Finding } from "../checker/protocol";
import { say } from "../labels";
import { button, make } from "../page/dom";
import { addWord, ignore } from "../page/words";
import { fixButtons, isGuess, ruleName } from "./card";
import { findingsIn } from "./marks";

/** After a touch the text is not given the focus, as a phone's keyboard would cover the fixes. */
let isTouch = false;

const show = StateEffect.define<Finding | null>();

/** Any edit closes it, so its finding's place is always right. */
const shown = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, transaction) {
    for (const effect of transaction.effects) {
      if (effect.is(show)) return effect.value && tooltipFor(effect.value);
    }
    return transaction.docChanged || transaction.selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

function tooltipFor(finding: Finding): Tooltip {
  return {
    pos: finding.from,
    create: (view) => ({ dom: draw(view, finding), offset: { x: -12, y: 6 } }),
  };
}

function draw(view: EditorView, finding: Finding): HTMLElement {
  const { listable, key } = finding;
  const others = make("div", "others");
  if (listable) others.append(button("plain", say("addWord"), addWord.bind(null, listable)));
  others.append(button("plain", say("ignore"), ignore.bind(null, key)));
  const fixes = fixButtons(view, finding, () => finding, isGuess(finding) ? 5 : 3);
  const message = make("p", "message", finding.message);
  const popup = make("div", `popup ${finding.severity}`, ruleName(finding), message, fixes, others);
  popup.tabIndex = -1;
  popup.setAttribute("role", "dialog");
  popup.setAttribute("aria-label", finding.message);
  popup.addEventListener("click", ({ target, detail }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    close(view);
    if (detail === 0 || !isTouch) view.focus();
  });
  popup.addEventListener("keydown", (event) => {
    if (onKey(view, popup, event)) event.preventDefault();
  });
  return popup;
}

const STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  Tab: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

function onKey(view: EditorView, popup: HTMLElement, event: KeyboardEvent): boolean {
  const step = STEPS[event.key];
  if (step) {
    const buttons = [...popup.querySelectorAll("button")];
    const place = buttons.findIndex((each) => each === document.activeElement);
    buttons.at((place + (event.shiftKey ? -step : step)) % buttons.length)?.focus();
    return true;
  }
  if (event.key === "F8") return visit(view, event.shiftKey ? -1 : 1);
  if (event.key !== "Escape") return false;
  view.focus();
  return close(view);
}

function close(view: EditorView): boolean {
  const isOpen = view.state.field(shown) !== null;
  if (isOpen) view.dispatch({ effects: show.of(null) });
  return isOpen;
}

/** Scrolls to a finding, opens its popup and puts the focus on the first fix. */
export function reveal(view: EditorView, finding: Finding | undefined): boolean {
  if (!finding) return false;
  const scroll = EditorView.scrollIntoView(finding.from, { y: "nearest", yMargin: 80 });
  view.dispatch({ selection: { anchor: finding.from }, effects: [show.of(finding), scroll] });
  const popup = view.dom.querySelector<HTMLElement>(".popup");
  (popup?.querySelector<HTMLElement>(".fix") ?? popup)?.focus({ preventScroll: true });
  return true;
}

function visit(view: EditorView, step: number): boolean {
  const all = findingsIn(view.state);
  const { head } = view.state.selection.main;
  const isOpen = view.state.field(shown) !== null;
  const next = all.find(({ from }) => (isOpen ? from > head : from >= head)) ?? all[0];
  return reveal(view, step > 0 ? next : (all.findLast(({ from }) => from < head) ?? all.at(-1)));
}

function atCursor(state: EditorState): Finding | undefined {
  const { head } = state.selection.main;
  return findingsIn(state, head, head).at(-1);
}

function markAt(target: EventTarget | null): Element | null {
  return target instanceof Element ? target.closest(".mark") : null;
}

export const popup: Extension = [
  shown,
  keymap.of([
    { key: "Mod-.", run: (view) => reveal(view, atCursor(view.state)) },
    { key: "F8", run: (view) => visit(view, 1), shift: (view) => visit(view, -1) },
    { key: "Escape", run: close },
  ]),
  EditorView.domEventHandlers({
    mousedown: ({ target }, view) => isTouch && !view.hasFocus && markAt(target) !== null,
    click({ target }, view) {
      const mark = markAt(target);
      if (!mark || (view.hasFocus && !view.state.selection.main.empty)) return;
      const at = view.posAtDOM(mark);
      // A touch moves the cursor only after the click, which would close the popup.
      setTimeout(() => {
        view.dispatch({ effects: show.of(findingsIn(view.state, at, at).at(-1) ?? null) });
      }, 30);
    },
  }),
];

export function closeOnOutsideClick(view: EditorView): void {
  document.addEventListener("pointerdown", ({ target, pointerType }) => {
    isTouch = pointerType === "touch";
    if (!view.dom.contains(target as Node)) close(view);
  });
}
