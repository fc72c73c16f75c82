/** The panel beside the text: how things stand, and the list of findings. */

import type { Finding, Report } from "../checker/protocol";
import { fixButtons, isGuess, ruleName } from "../editor/card";
import { view } from "../editor/editor";
import { current } from "../editor/marks";
import { reveal } from "../editor/popup";
import { type Fields, type Label, say } from "../labels";
import { button, element, make } from "./dom";
import { follow } from "./preferences";
import { addWord } from "./words";

const PAGE = 50;

let status: [Label, Fields?] = ["starting"];
let listed = PAGE;

export function showStatus(label: Label, fields?: Fields): void {
  status = [label, fields];
  const [place, words] = [element("status"), say(label, fields)];
  if (place.textContent !== words) place.textContent = words;
  element("panel").dataset.status = label;
}

/** With no report, the text could not be checked. */
export function showList(report: Report | undefined): void {
  const { findings = [], unmarked = 0, sure = 0 } = report ?? {};
  const count = findings.length + unmarked;
  if (!report) showStatus("notChecked");
  else if (count > 0) showStatus("count", { count });
  else if (report.notices.bijoy !== undefined) showStatus("notChecked");
  else if (report.hasBangla) showStatus("clean");
  else showStatus(view.state.doc.length === 0 ? "empty" : "noBangla");

  const [list, fixAll] = [element("list"), element("fix-all")];
  const place = [...list.children].findIndex((row) => row.contains(document.activeElement));
  const hadFocus = place >= 0 || (sure === 0 && document.activeElement === fixAll);
  fixAll.hidden = sure === 0;
  element("fix-all-label").textContent = say("fixAll", { count: sure });
  if (findings.length <= PAGE) listed = PAGE;
  const ordered = [...findings.filter((each) => !isHint(each)), ...findings.filter(isHint)];
  list.replaceChildren(...ordered.slice(0, listed).map(row));
  if (findings.length > listed) {
    const more = () => {
      listed += PAGE;
      showList(report);
    };
    list.append(make("li", "more", button("plain", say("more"), more)));
  } else if (unmarked > 0) {
    list.append(make("li", "more quiet", say("unmarked", { count: unmarked })));
  }
  // Whoever works down the list by keyboard goes on with the next finding.
  if (hadFocus) {
    const next = list.children[Math.max(place, 0)] ?? list.lastElementChild;
    (next?.querySelector("button") ?? element("status")).focus({ preventScroll: true });
  }
}

function isHint({ severity }: Finding): boolean {
  return severity === "hint";
}

function row(finding: Finding): HTMLElement {
  const locate = () => current(view.state, finding);
  const head = button("word", "", () => reveal(view, locate()));
  const word = make("span", "wrong", finding.word);
  word.lang = "bn";
  head.append(word, ruleName(finding));
  head.title = finding.message;

  // A name is likelier right than any word that resembles it.
  const name = isHint(finding) && finding.listable;
  const fixes = name
    ? button("plain quiet", say("addWord"), addWord.bind(null, name))
    : fixButtons(view, finding, locate, isGuess(finding) ? 2 : 1);
  return make("li", `finding ${finding.severity}`, head, fixes);
}

follow(["language"], () => {
  showStatus(...status);
});
