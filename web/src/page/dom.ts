/** Builds elements. Strings become text nodes: nothing on this page is ever parsed as HTML. */

export function element(id: string): HTMLElement;
export function element<T extends HTMLElement>(id: string, kind: new () => T): T;
export function element(id: string, kind = HTMLElement): HTMLElement {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, label: string, act: () => unknown): HTMLButtonElement {
  const made = make("button", className, label);
  made.type = "button";
  made.addEventListener("click", act);
  return made;
}

export function onClick(id: string, act: () => unknown): void {
  element(id).addEventListener("click", act);
}

/** Lets a button stand for a hidden file input. */
export function onPick(buttonId: string, inputId: string, take: (file: File) => unknown): void {
  const input = element(inputId, HTMLInputElement);
  onClick(buttonId, () => {
    input.click();
  });
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    // So that the same file can be picked again.
    input.value = "";
    if (file) take(file);
  });
}
