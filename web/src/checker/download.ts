/** Gets the checker's files, from the browser's cache or else from the page's own host. */

import { FILES, keepPart, keptPart, type Part, type PartName } from "./offline";

const STALL_MS = 60_000;
const GZIP_MARK = 0x1f8b;

export type Progress = (done: number, total: number) => void;

export async function download(progress: Progress): Promise<Record<PartName, ArrayBuffer>> {
  const parts = await Promise.all(
    Object.entries(FILES.parts).map(async ([name, part]) => ({
      name,
      part,
      copy: await keptPart(part),
    })),
  );
  const total = parts.reduce((sum, { part, copy }) => sum + (copy ? 0 : part.size), 0);
  let done = 0;
  // One clock for all: a slow line may keep one file waiting while it brings another.
  const stall = new AbortController();
  let clock = 0;
  const count = (bytes: number) => {
    clearTimeout(clock);
    if (stall.signal.aborted) return;
    clock = window.setTimeout(() => {
      stall.abort(new Error("the download has stalled"));
    }, STALL_MS);
    if (total > 0) progress((done += bytes), total);
  };
  count(0);
  try {
    const loaded = parts.map(async ({ name, part, copy }) => [
      name,
      copy ?? (await fetchPart(part, count, stall.signal)),
    ]);
    return Object.fromEntries(await Promise.all(loaded)) as Record<PartName, ArrayBuffer>;
  } finally {
    clearTimeout(clock);
    stall.abort();
  }
}

async function fetchPart(part: Part, count: (bytes: number) => void, signal: AbortSignal) {
  // The page keeps its own copy, so one in the HTTP cache could only be a spare or a broken one.
  const response = await fetch(part.path, {
    signal,
    cache: "caches" in self ? "no-store" : "default",
  });
  if (!response.ok || !response.body) throw new Error(`${part.path}: HTTP ${response.status}`);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      count(chunk.length);
      output.enqueue(chunk);
    },
  });
  let data = await new Response(response.body.pipeThrough(counter)).arrayBuffer();
  if (data.byteLength !== part.size) throw new Error(`${part.path}: not the expected file`);
  // A part is kept only once unpacking has proved it whole. The worker unpacks the others.
  if (new DataView(data).getUint16(0) === GZIP_MARK) {
    const plain = new Blob([data]).stream().pipeThrough(new DecompressionStream("gzip"));
    data = await new Response(plain).arrayBuffer();
    await keepPart(part, data);
  }
  return data;
}
