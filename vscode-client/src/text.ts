/** Keeps text from files and programs from being read as VS Code's markup. */

/** A notification makes a link of [text](target), and the target may be a command. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "] (");
}

/** A quick pick makes an icon of $(name). */
export function withoutIcons(text: string): string {
  return text.replaceAll("$(", "$\u200b(");
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
