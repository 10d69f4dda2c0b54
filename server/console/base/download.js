// Saves a route's answer as a file.
import { call } from "./api.js";
import { h } from "./dom.js";

/**
 * Fetched, and not linked, as a link cannot carry the key.
 * @param {string} path
 * @param {Query} query
 * @param {string} name
 */
export async function download(path, query, name) {
  const href = URL.createObjectURL(await (await call("GET", path, query, undefined, {})).blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
