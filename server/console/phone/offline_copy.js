// Keeps the page's files on the phone, for offline.js to serve when there is no signal.

const CACHE = "console";
let isKept = false;

/** The addresses of the page and of every file that it has loaded. */
function loadedFiles() {
  const page = new URL("./", location.href).href;
  const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  return new Set([page, ...loaded.filter((url) => url.startsWith(`${page}console/`))]);
}

/** The worker sees nothing that was loaded before it took over, so the page adds what the cache lacks. */
async function addMissingFiles() {
  const cache = await caches.open(CACHE);
  const cached = new Set((await cache.keys()).map((request) => request.url));
  await cache.addAll([...loadedFiles()].filter((url) => !cached.has(url)));
}

async function dropFilesOfOtherReleases() {
  const cache = await caches.open(CACHE);
  const loaded = loadedFiles();
  for (const request of await cache.keys()) {
    if (!loaded.has(request.url)) await cache.delete(request);
  }
}

/** Browsers allow this only over HTTPS and on loopback. It fails with no signal, and can then be called again. */
export async function keepForOffline() {
  if (isKept) return;
  const registration = await navigator.serviceWorker.register("console/offline.js", { scope: "./" });
  // An earlier release's worker may not serve this release's files, so it is replaced without delay.
  await Promise.all([addMissingFiles(), registration.active && registration.update()]);
  await dropFilesOfOtherReleases();
  isKept = true;
}
