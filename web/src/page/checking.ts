/** Checks the text after each pause, and acts on the whole of it. */

import { isolateHistory, undo } from "@codemirror/commands";
import type { Text } from "@codemirror/state";

import { checker, Overtaken } from "../checker/client";
import type { Edit, Report } from "../checker/protocol";
import { onUpdate, text, view } from "../editor/editor";
import { setFindings } from "../editor/marks";
import { say } from "../labels";
import { replaceFile } from "./documents";
import { onClick } from "./dom";
import { LIMITS, MAX_LENGTH } from "./limits";
import { showList, showStatus } from "./list";
import { complain, showBanner, toast } from "./notices";
import { follow, preference } from "./preferences";
import { ignored, ignoring } from "./words";

const PAUSE_MS = 200;
/** For so long after a key, the word at the cursor counts as unfinished. */
const UNFINISHED_MS = 1_200;
const SLOW_MS = 700;

let clock = 0;
let typedAt = -Infinity;
let isConfigured = false;

export function checkSoon(delay = 0): void {
  clearTimeout(clock);
  document.body.dataset.checked = "false";
  clock = window.setTimeout(() => void check(), delay);
}

async function check(): Promise<void> {
  const { doc } = view.state;
  const isTooLong = doc.length > MAX_LENGTH;
  showBanner("size", isTooLong && (() => ({ text: say("tooLong", LIMITS), isProblem: true })));
  if (!checker.isReady) return;
  if (isTooLong) {
    showNothing();
    return;
  }
  const turn = clock;
  const slow = setTimeout(showStatus, SLOW_MS, "checking");
  try {
    configure();
    const report = await checker.ask("check", { text: text() });
    if (turn === clock) show(report, doc);
  } catch (error) {
    if (!(error instanceof Overtaken)) showNothing();
    complain(error);
  } finally {
    clearTimeout(slow);
  }
}

function configure(): void {
  if (isConfigured) return;
  isConfigured = true;
  const [language, words] = [preference("language"), preference("words")];
  const [style, standard] = [preference("style"), preference("standard")];
  checker.ask("configure", { language, words, style, standard, ignored }).catch(complain);
}

export function showNothing(): void {
  view.dispatch({ effects: setFindings.of([]) });
  showList(undefined);
  showBanner("bijoy", false);
}

function show(report: Report, doc: Text): void {
  if (view.state.doc !== doc) return;
  const { head } = view.state.selection.main;
  const isTyping = view.composing || performance.now() - typedAt < UNFINISHED_MS;
  const findings = report.findings.filter(({ from, to }) => !isTyping || head < from || to < head);
  view.dispatch({ effects: setFindings.of(findings) });
  showList({ ...report, findings });
  const { bijoy, assamese } = report.notices;
  showBanner(
    "bijoy",
    bijoy !== undefined &&
      (() => ({ text: say("bijoy"), action: [say("bijoyConvert"), fromBijoy] })),
  );
  showBanner("assamese", assamese !== undefined && (() => ({ text: assamese })));
  document.body.dataset.checked = String(findings.length === report.findings.length);
  if (findings.length < report.findings.length) clock = window.setTimeout(show, 300, report, doc);
}

/** Makes edits as one step of the undo history, unless the text has changed since they were asked for. */
function edit(doc: Text, changes: Edit[], done: string): void {
  if (view.state.doc !== doc) return;
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
  offerUndo(done);
}

export function offerUndo(done: string): void {
  const { doc } = view.state;
  toast({ text: done, action: [say("undo"), () => view.state.doc === doc && undo(view)] });
}

async function fixAll(): Promise<void> {
  const { doc } = view.state;
  const changes = await checker.ask("fix_all", { text: text() });
  edit(doc, changes, say("fixedAll", { count: changes.length }));
}

function fromBijoy(): void {
  const { doc } = view.state;
  checker
    .ask("from_bijoy", { text: text() })
    .then(async (result) => {
      if ("edits" in result) {
        if (result.edits.length > 0) edit(doc, result.edits, say("bijoyDone"));
        else toast({ text: say("bijoyNone") });
      } else if (view.state.doc === doc) {
        await replaceFile(result.file);
        toast({ text: say("bijoyDone") });
      }
    })
    .catch(complain);
}

export function setUpChecking(): void {
  onUpdate(({ isEdit, isTyping }) => {
    if (!isEdit) return;
    typedAt = isTyping ? performance.now() : -Infinity;
    checkSoon(isTyping ? PAUSE_MS : 0);
  });
  const reconfigure = () => {
    isConfigured = false;
    checkSoon(PAUSE_MS);
  };
  follow(["language", "words", "style", "standard"], reconfigure);
  ignoring.addEventListener("change", reconfigure);
  onClick("fix-all", () => fixAll().catch(complain));
}
