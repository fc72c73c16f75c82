/** What the editor holds: the draft, or a file. Opening a file puts the draft aside, unharmed. */

import { del, get, set } from "idb-keyval";

import { checker, Refusal } from "../checker/client";
import { load, onUpdate, text, view } from "../editor/editor";
import { say } from "../labels";
import { saveAs, toBase64 } from "./bytes";
import { element, onClick, onPick } from "./dom";
import { MAX_FILE_BYTES, MAX_LENGTH } from "./limits";
import { complain, dismissComplaint, toast, warnUnless } from "./notices";
import { follow, prefer, preference } from "./preferences";

const SAVE_DELAY_MS = 300;
// The browser's quick storage takes the text, and its large one the file.
const FILE_KEY = "banan.file";

interface OpenFile {
  name: string;
  data: string;
  isOffice: boolean;
  /** The text as it was opened or last downloaded. */
  saved: string;
  /** Starts the stored text, so that it is never taken for that of another tab's file. */
  stamp: string;
}

let file: OpenFile | undefined;
let saveClock = 0;

export function hasFile(): boolean {
  return file !== undefined;
}

function show(opened: OpenFile | undefined, content: string): void {
  file = opened;
  element("file-name").textContent = opened?.name ?? "";
  document.body.classList.toggle("has-file", hasFile());
  load(content, opened?.isOffice);
}

function store(): void {
  clearTimeout(saveClock);
  saveClock = 0;
  if (file) warnUnless(prefer("fileText", file.stamp + text()));
  else if (text() !== preference("draft")) warnUnless(prefer("draft", text()));
}

function storeFile(): void {
  (file ? set(FILE_KEY, file) : del(FILE_KEY)).catch(() => {
    warnUnless(!file);
  });
}

function mayLeave(): boolean {
  return !file || file.saved === text() || confirm(say("discard", { name: file.name }));
}

async function open(name: string, data: string, saved?: string): Promise<void> {
  const opened = await checker.ask("open", { name, data, max_length: MAX_LENGTH });
  store();
  dismissComplaint();
  const { isOffice, text: content } = opened;
  show({ name, data, isOffice, saved: saved ?? content, stamp: `${Date.now()}:` }, content);
  store();
  storeFile();
}

/** Takes new bytes for the open file, as after a conversion. */
export async function replaceFile(data: string): Promise<void> {
  if (file) await open(file.name, data, file.saved);
}

async function pick(picked: File): Promise<void> {
  try {
    if (picked.size > MAX_FILE_BYTES) throw new Refusal("large", picked.name);
    if (!mayLeave()) return;
    if (!checker.isReady) toast({ text: say("waiting") });
    await open(picked.name, await toBase64(picked));
  } catch (error) {
    complain(error);
  }
}

function close(): void {
  checker.ask("open", { name: "", data: "", max_length: 0 }).catch(complain);
  show(undefined, preference("draft"));
  prefer("fileText", "");
  storeFile();
}

async function download(method: "save" | "annotate", suffix: string): Promise<void> {
  const [source, content] = [file, text()];
  if (!source) return;
  try {
    const base64 = await checker.ask(method, { text: content });
    saveAs(source.name.replace(/(\.[^.]*)?$/, `-${suffix}$1`), { base64 });
    source.saved = content;
    storeFile();
  } catch (error) {
    complain(error);
  }
}

export async function setUpDocuments(): Promise<void> {
  const kept = await get<OpenFile>(FILE_KEY).catch(() => undefined);
  if (kept && preference("fileText").startsWith(kept.stamp)) {
    const { name, data, stamp } = kept;
    checker.ask("open", { name, data, max_length: MAX_LENGTH }).catch(complain);
    show(kept, preference("fileText").slice(stamp.length));
  } else {
    show(undefined, preference("draft"));
  }
  onUpdate(({ isEdit }) => {
    if (isEdit) saveClock ||= window.setTimeout(store, SAVE_DELAY_MS);
  });
  const flush = () => {
    if (saveClock) store();
  };
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
  // Another tab changed it. Keeping the old text here would overwrite that at the next key.
  follow(["draft"], () => {
    if (file || saveClock || text() === preference("draft")) return;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: preference("draft") } });
  });

  onPick("open", "open-file", pick);
  onClick("close-file", () => {
    if (mayLeave()) close();
  });
  onClick("download", () => {
    saveAs("banan.txt", text());
  });
  onClick("download-fixed", () => download("save", "fixed"));
  onClick("download-annotated", () => download("annotate", "comments"));
  for (const type of ["dragover", "drop"] as const) {
    const take = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      const dropped = event.dataTransfer.files[0];
      if (type === "drop" && dropped) void pick(dropped);
    };
    addEventListener(type, take, { capture: true });
  }
}
