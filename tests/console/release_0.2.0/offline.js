// A service worker: a sampler's page loads from its last copy when the daemon cannot be reached.
const [CACHE, PATIENCE_MS] = ["console", 4000];
/** @type {any} */
const worker = self;

/** @param {Request} request */
async function fetchOrRecall(request) {
  const [cache, url] = [await caches.open(CACHE), request.url.split("#")[0]];
  const kept = await cache.match(url);
  const answer = await fetch(url, { signal: kept && AbortSignal.timeout(PATIENCE_MS) }).catch(() => undefined);
  if (answer?.ok) await cache.put(url, answer.clone());
  return answer?.ok ? answer : (kept ?? answer ?? Response.error());
}

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(worker.clients.claim()));
// The page names the files that it had loaded before there was a worker.
worker.addEventListener("message", (/** @type {any} */ event) =>
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(event.data))),
);
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const path = event.request.url.split("#")[0].slice(worker.registration.scope.length);
  if (event.request.method === "GET" && /^(console\/[\w.]+)?$/.test(path))
    event.respondWith(fetchOrRecall(event.request));
});
