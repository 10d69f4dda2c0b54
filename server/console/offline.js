// A service worker: a sampler's page loads from its last copy when the daemon cannot be reached.
// Phones look for updates at this address, so the file must not move. phone/offline_copy.js fills the same cache.
const CACHE = "console";
const TIMEOUT_MS = 4000;
const PAGE_OR_FILE = /^(console\/[\w./]+)?$/;
/** @type {any} */
const worker = self;

/** @param {string} url */
async function fetchOrUseCopy(url) {
  const cache = await caches.open(CACHE);
  const copy = await cache.match(url);
  // With no copy to fall back on, a slow answer is better than none.
  const signal = copy && AbortSignal.timeout(TIMEOUT_MS);
  const answer = await fetch(url, { signal }).catch(() => undefined);
  if (!answer?.ok) return copy ?? answer ?? Response.error();
  await cache.put(url, answer.clone());
  return answer;
}

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const url = event.request.url.split("#")[0];
  const path = url.slice(worker.registration.scope.length);
  if (event.request.method === "GET" && PAGE_OR_FILE.test(path)) event.respondWith(fetchOrUseCopy(url));
});
