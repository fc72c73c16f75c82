/** The personal word list, and the findings that are ignored for this visit. */

import { checker, Refusal } from "../checker/client";
import { say } from "../labels";
import { saveAs, toBase64 } from "./bytes";
import { element, onClick, onPick } from "./dom";
import { MAX_FILE_BYTES } from "./limits";
import { complain, toast, warnUnless } from "./notices";
import { follow, prefer, preference } from "./preferences";

export const ignored: string[] = [];
export const ignoring = new EventTarget();

export function ignore(key: string): void {
  ignored.push(key);
  ignoring.dispatchEvent(new Event("change"));
}

function lines(): string[] {
  return preference("words").split("\n").filter(Boolean);
}

function store(words: string[]): void {
  warnUnless(prefer("words", [...new Set(words), ""].join("\n")));
}

export function addWord(word: string): void {
  store([...lines(), word]);
  const takeBack = () => {
    store(lines().filter((line) => line !== word));
  };
  toast({ text: say("added", { word }), action: [say("undo"), takeBack] });
}

export function setUpWords(): void {
  const dialog = element("words-dialog", HTMLDialogElement);
  const field = element("words-field", HTMLTextAreaElement);
  follow(["words"], () => {
    if (field.value !== preference("words")) field.value = preference("words");
  });
  field.addEventListener("input", () => {
    warnUnless(prefer("words", field.value));
  });
  onClick("words", () => {
    dialog.showModal();
  });
  onClick("words-save", () => {
    saveAs(".banan-words.txt", [...lines(), ""].join("\n"));
  });
  onPick("words-load", "words-file", async (file) => {
    try {
      if (file.size > MAX_FILE_BYTES) throw new Refusal("large", file.name);
      const data = await toBase64(file);
      store([...lines(), ...(await checker.ask("read_words", { name: file.name, data }))]);
    } catch (error) {
      dialog.close();
      complain(error);
    }
  });
}
