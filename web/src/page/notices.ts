/** Banners, which stay while their cause lasts, and a toast for what has just happened. */

import { Overtaken, Refusal } from "../checker/client";
import { isLabel, say } from "../labels";
import { button, element, make } from "./dom";
import { LIMITS } from "./limits";
import { follow } from "./preferences";

const TOAST_MS = 8_000;

export interface Notice {
  text: string;
  detail?: string;
  isProblem?: boolean;
  action?: [label: string, act: () => unknown];
}

/** Functions, so that a change of language can word them anew. */
const banners = new Map<string, () => Notice>();
let drawn = "";
let toastClock = 0;

export function showBanner(name: string, notice: (() => Notice) | false): void {
  if (notice) banners.set(name, notice);
  else banners.delete(name);
  drawBanners();
}

function drawBanners(): void {
  const notices = [...banners].map(([name, notice]) => ({ name, ...notice() }));
  // Drawing the same again would take the focus from a button, and repeat it to a screen reader.
  if (drawn === (drawn = JSON.stringify(notices))) return;
  element("banners").replaceChildren(
    ...notices.map((notice) => {
      const banner = make("div", notice.isProblem ? "banner problem" : "banner", ...parts(notice));
      banner.dataset.banner = notice.name;
      return banner;
    }),
  );
}

function parts({ text, detail, action }: Notice): HTMLElement[] {
  const words = make("p", "", text, detail ? make("small", "", detail.slice(-300)) : "");
  return action ? [words, button("action", ...action)] : [words];
}

export function toast(notice: Notice): void {
  const place = element("toast");
  const hide = () => {
    place.replaceChildren();
  };
  const shown = make("div", "toast", ...parts(notice));
  shown.querySelector("button")?.addEventListener("click", hide);
  place.replaceChildren(shown);
  clearTimeout(toastClock);
  toastClock = window.setTimeout(hide, TOAST_MS);
}

/** Says why a request failed, until the user dismisses it. */
export function complain(error: unknown): void {
  if (error instanceof Overtaken) return;
  const label = `refusal.${error instanceof Refusal ? error.kind : "other"}`;
  showBanner("refusal", () => ({
    text: say(isLabel(label) ? label : "refusal.unreadable", LIMITS),
    detail: error instanceof Error ? error.message : String(error),
    isProblem: true,
    action: [say("close"), dismissComplaint],
  }));
}

export function dismissComplaint(): void {
  showBanner("refusal", false);
}

export function warnUnless(isStored: boolean): void {
  showBanner("storage", !isStored && (() => ({ text: say("notStored"), isProblem: true })));
}

follow(["language"], () => {
  drawBanners();
  element("toast").replaceChildren();
});
