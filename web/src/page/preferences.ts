/** What the browser keeps between visits. Tabs share it, and hear of each other's changes. */

import sample from "../labels/sample.txt";

const DEFAULTS = {
  draft: sample.trimEnd(),
  fileText: "",
  words: "",
  language: "bn",
  theme: "",
  latin: false,
  style: false,
  standard: false,
};
type Stored = typeof DEFAULTS;
export type Key = keyof Stored;

const values = { ...DEFAULTS };
const listeners: [Key[], () => void][] = [];
const KEYS = Object.keys(DEFAULTS) as Key[];

export const SAMPLE = DEFAULTS.draft;

export function preference<K extends Key>(key: K): Stored[K] {
  return values[key];
}

/** Returns whether the browser stored it; it holds for this visit either way. */
export function prefer<K extends Key>(key: K, value: Stored[K]): boolean {
  values[key] = value;
  tell(key);
  try {
    localStorage.setItem(`banan.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Runs a listener now, and after each change of these keys. */
export function follow(keys: Key[], listener: () => void): void {
  listeners.push([keys, listener]);
  listener();
}

function tell(key: Key): void {
  for (const [keys, listener] of listeners) if (keys.includes(key)) listener();
}

function load(key: Key): void {
  try {
    const value: unknown = JSON.parse(localStorage.getItem(`banan.${key}`) ?? "null");
    if (typeof value === typeof DEFAULTS[key]) Object.assign(values, { [key]: value });
  } catch {
    // Storage is blocked or the entry is damaged, so the default stands.
  }
}

KEYS.forEach(load);
addEventListener("storage", (event) => {
  for (const key of KEYS.filter((each) => event.key === `banan.${each}`)) {
    load(key);
    tell(key);
  }
});
