/** The page's files, and the copies of them in the browser's cache. */

import { element } from "../page/dom";
import type { Parts } from "./protocol";

export type PartName = keyof Parts | "worker";

export interface Part {
  path: string;
  size: number;
}

/** The build writes this into index.html. */
export const FILES = JSON.parse(element("files").textContent) as {
  parts: Record<PartName, Part>;
  shell: string[];
};

const HOME = new URL(".", location.href).href;

/** Runs a step on the cache. Without one, or with a full one, the page still works online. */
async function withCache<T>(step: (cache: Cache) => Promise<T>): Promise<T | undefined> {
  try {
    return await step(await caches.open(`banan ${HOME}`));
  } catch {
    return undefined;
  }
}

export function keptPart(part: Part): Promise<ArrayBuffer | undefined> {
  return withCache(async (cache) => (await cache.match(part.path))?.arrayBuffer());
}

export async function keepPart(part: Part, data: ArrayBuffer): Promise<void> {
  const copy = new Response(data);
  await withCache((cache) => cache.put(part.path, copy));
}

/**
 * Makes this version the one that opens offline, and tells whether one does. The page itself is
 * stored last, so an update that breaks off leaves the older version whole.
 */
export async function keepForOffline(): Promise<boolean> {
  const isKept = await withCache(async (cache) => {
    const parts = Object.values(FILES.parts).map((part) => part.path);
    for (const path of parts) if (!(await cache.match(path))) return false;
    for (const path of FILES.shell) if (!(await cache.match(path))) await cache.add(path);
    const isThisVersion = async (page?: Response) =>
      (await page?.clone().text())?.includes(element("files").textContent);
    if (!(await isThisVersion(await cache.match(HOME)))) {
      const page = await fetch(HOME, { cache: "no-cache" });
      if (!(await isThisVersion(page))) return false;
      await cache.put(HOME, page);
      const needed = ["", ...parts, ...FILES.shell].map((path) => HOME + path);
      for (const key of await cache.keys()) if (!needed.includes(key.url)) await cache.delete(key);
    }
    if (!navigator.serviceWorker.controller) await navigator.serviceWorker.register("service.js");
    await navigator.serviceWorker.ready;
    return true;
  });
  return isKept ?? false;
}
