// Saves a route's answer as a file.
import { call } from "./api.js";
import { h } from "./dom.js";

const SAVED_WITHIN_MS = 60000;

/**
 * Fetched, and not linked, as a link cannot carry the key.
 * @param {string} path
 * @param {Query} query
 * @param {string} name
 */
export async function download(path, query, name) {
  const response = await call("GET", path, { query });
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVED_WITHIN_MS);
}
