import "./styles/index.css";

import { checker } from "./checker/client";
import { keepForOffline } from "./checker/offline";
import { type Label, say } from "./labels";
import { checkSoon, setUpChecking, showNothing } from "./page/checking";
import { setUpControls } from "./page/controls";
import { setUpDocuments } from "./page/documents";
import { element } from "./page/dom";
import { showStatus } from "./page/list";
import { showBanner } from "./page/notices";
import { setUpWords } from "./page/words";

function showProgress(done: number, total: number): void {
  const bar = element("progress", HTMLProgressElement);
  if (done < total) {
    bar.value = done / total;
    showStatus("downloading", { done: Math.floor(done / 1e6), total: Math.ceil(total / 1e6) });
  } else {
    bar.removeAttribute("value");
    showStatus("starting");
  }
}

function fail(label: Label, error: unknown): void {
  showNothing();
  const retry = () => {
    location.reload();
  };
  showBanner("failure", () => ({
    text: say(label),
    detail: error instanceof Error ? error.message : String(error),
    isProblem: true,
    action: [say("retry"), retry],
  }));
}

async function main(): Promise<void> {
  setUpControls();
  setUpWords();
  setUpChecking();
  await setUpDocuments();
  document.body.classList.add("started");
  try {
    await checker.start(showProgress, fail.bind(null, "crashed"));
  } catch (error) {
    fail("loadFailed", error);
    return;
  }
  checkSoon();
  element("offline").hidden = !(await keepForOffline());
}

void main();
