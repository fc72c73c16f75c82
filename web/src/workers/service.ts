/** Serves the page from the browser's cache when there is no network. offline.ts fills that cache. */

declare const self: ServiceWorkerGlobalScope;

const PATIENCE_MS = 4_000;
const { scope } = self.registration;

async function kept(address: string): Promise<Response | undefined> {
  return caches.match(address, { cacheName: `banan ${scope}` });
}

/** The page comes from the network where it can, so that an update arrives with the next visit. */
async function page(request: Request): Promise<Response> {
  const copy = await kept(scope);
  if (!copy) return fetch(request);
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(scope, { cache: "no-cache", redirect: "error", signal });
    return response.ok ? response : copy;
  } catch {
    return copy;
  }
}

/** Every other file has its contents' hash in its name, so a copy is never stale. */
async function file(request: Request): Promise<Response> {
  return (await kept(request.url)) ?? fetch(request);
}

self.addEventListener("install", () => void self.skipWaiting());
self.addEventListener("activate", (event) => {
  event.waitUntil(self.clients.claim());
});
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.replace(/[?#].*/, "").slice(scope.length);
  if (!request.url.startsWith(scope)) return;
  if (path === "" || path === "index.html") {
    if (request.mode === "navigate") event.respondWith(page(request));
  } else if (path.startsWith("files/")) {
    event.respondWith(file(request));
  }
});

export {};
