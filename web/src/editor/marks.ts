/** The underlines. They move with the text until the next check replaces them. */

import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

import type { Finding } from "../checker/protocol";

export const setFindings = StateEffect.define<Finding[]>();

function underline(finding: Finding) {
  const { severity, rule, from, to } = finding;
  const spec = { class: `mark ${severity}`, attributes: { "data-rule": rule }, finding };
  return Decoration.mark(spec).range(from, to);
}

export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(set, transaction) {
    for (const effect of transaction.effects) {
      if (effect.is(setFindings)) return Decoration.set(effect.value.map(underline), true);
    }
    if (!transaction.docChanged) return set;
    // A word that was edited is no longer the one that was judged.
    const filter = (from: number, to: number) => !transaction.changes.touchesRange(from, to);
    return set.update({ filter }).map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Returns the findings that touch a range, each with the place that it has now. */
export function findingsIn(state: EditorState, start = 0, end = state.doc.length): Finding[] {
  const found: Finding[] = [];
  state.field(marks).between(start, end, (from, to, mark) => {
    found.push({ ...(mark.spec as { finding: Finding }).finding, from, to });
  });
  return found.sort((a, b) => a.from - b.from);
}

export function current(state: EditorState, finding: Finding): Finding | undefined {
  return findingsIn(state).find(({ id }) => id === finding.id);
}
