/** What the page and the worker say to each other. server/banan/web/session.py answers. */

export interface Edit {
  from: number;
  to: number;
  insert: string;
}

export interface Fix {
  label: string;
  insert: string;
}

export interface Finding {
  id: string;
  from: number;
  to: number;
  word: string;
  rule: string;
  severity: "error" | "warning" | "information" | "hint";
  message: string;
  /** The same for each finding that one "ignore" should silence. */
  key: string;
  /** The word to add to a word list, where that would help. */
  listable: string | null;
  /** Null until they are asked for. */
  fixes: Fix[] | null;
}

export interface Report {
  findings: Finding[];
  unmarked: number;
  sure: number;
  hasBangla: boolean;
  notices: Partial<Record<string, string>>;
}

export interface Options {
  language: string;
  words: string;
  style: boolean;
  standard: boolean;
  ignored: string[];
}

/** Each request's parameters and result. A file's `data` is in Base64. */
export interface Requests {
  configure: [Options, null];
  check: [{ text: string }, Report];
  fixes: [{ finding: string }, Fix[]];
  fix_all: [{ text: string }, Edit[]];
  candidates: [{ before: string; word: string }, string[]];
  from_latin: [{ before: string; typed: string }, Edit[]];
  from_bijoy: [{ text: string }, { edits: Edit[] } | { file: string }];
  open: [{ name: string; data: string; max_length: number }, { text: string; isOffice: boolean }];
  save: [{ text: string }, string];
  annotate: [{ text: string }, string];
  read_words: [{ name: string; data: string }, string[]];
}

/** The checker's files. The first two are unpacked already, and the others may be. */
export type Parts = Record<"python" | "stdlib" | "packages" | "data" | "lexicon", ArrayBuffer>;

export type ToWorker = { parts: Parts } | { id: number; method: string; params: string };

export type FromWorker =
  | { unpacked: keyof Parts; data: ArrayBuffer }
  | { ready: true }
  | { crash: string }
  /** A check that a newer one overtook has no reply. */
  | { id: number; reply: string | null };

export interface Reply {
  result?: unknown;
  refusal?: { kind: string; message: string };
}
