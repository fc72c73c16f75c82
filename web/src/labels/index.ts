/** The page's own words. Findings come from the checker, already in the chosen language. */

import { preference } from "../page/preferences";
import bn from "./bn.json";
import en from "./en.json";

export type Label = keyof typeof en;
export type Fields = Record<string, string | number>;

export function isLabel(name: string): name is Label {
  return name in en;
}

export function say(label: Label, fields: Fields = {}): string {
  const isBangla = preference("language") !== "en";
  const labels: Record<Label, string> = isBangla ? bn : en;
  return labels[label].replace(/\{(\w+)\}/g, (_, name: string) =>
    (fields[name] ?? "").toLocaleString(isBangla ? "bn-BD-u-nu-beng" : "en"),
  );
}

/** Fills in index.html: `data-text` names an element's text, and `data-name` its tooltip. */
export function labelPage(): void {
  document.documentElement.lang = preference("language");
  for (const place of document.querySelectorAll<HTMLElement>("[data-text], [data-name]")) {
    const { text = "", name = "" } = place.dataset;
    if (isLabel(text)) place.textContent = say(text);
    if (isLabel(name)) {
      place.setAttribute("aria-label", say(name));
      if (place instanceof HTMLButtonElement) place.title = say(name);
    }
  }
}
