/** One finding with its reason and its fixes, as the popup and the list show it. */

import { isolateHistory } from "@codemirror/commands";
import type { EditorView } from "@codemirror/view";

import { checker } from "../checker/client";
import type { Finding, Fix } from "../checker/protocol";
import { isLabel, say } from "../labels";
import { button, make } from "../page/dom";
import { complain } from "../page/notices";

export function ruleName({ rule }: Finding): HTMLElement {
  const label = `rule.${rule}`;
  return make("span", "rule", isLabel(label) ? say(label) : rule);
}

/** Where the checker knows the right form, more choices would only distract. */
export function isGuess({ rule }: Finding): boolean {
  return rule === "unknown-word";
}

/** `locate` gives the finding's place at the time of the click, if its text is still there. */
export function fixButtons(
  view: EditorView,
  finding: Finding,
  locate: () => Finding | undefined,
  limit: number,
): HTMLElement {
  const row = make("div", "fixes");
  const apply = ({ insert }: Fix) => {
    const { from, to } = locate() ?? {};
    if (from === undefined) return;
    view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
      annotations: isolateHistory.of("full"),
    });
  };
  const fill = (fixes: Fix[]) => {
    for (const fix of fixes.slice(0, limit)) {
      const choice = button("fix", fix.label.trim() || say("remove"), () => {
        apply(fix);
      });
      if (fix.label.trim()) choice.lang = "bn";
      row.append(choice);
    }
    if (fixes.length === 0) row.append(make("span", "quiet", say("noFixes")));
  };
  if (finding.fixes) fill(finding.fixes);
  else checker.ask("fixes", { finding: finding.id }).then(fill, complain);
  return row;
}
