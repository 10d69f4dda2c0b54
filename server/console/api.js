// The daemon's public routes.
import { h, queryText } from "./dom.js";

export class ApiError extends Error {
  /** @param {number} status @param {any} problem */
  constructor(status, problem) {
    super(problem.detail ?? `The daemon answered ${status}.`);
    this.status = status;
    this.problem = problem;
  }
}

/** The key lasts as long as the tab. @param {string | null} key */
export function keepKey(key) {
  if (key) sessionStorage.setItem("key", key);
  else sessionStorage.removeItem("key");
}

/** @param {string} method @param {string} path @param {Query} query @param {unknown} body @param {Record<string, string>} headers */
async function call(method, path, query, body, headers) {
  const key = sessionStorage.getItem("key");
  const isFile = body instanceof Blob;
  const response = await fetch(`${path}?${queryText(query)}`, {
    method,
    headers: {
      "Content-Type": isFile ? "application/octet-stream" : "application/json",
      ...(key && { Authorization: `Bearer ${key}` }),
      ...headers,
    },
    body: isFile ? body : JSON.stringify(body),
  });
  if (!response.ok) throw new ApiError(response.status, await response.json().catch(() => ({})));
  return response;
}

/** @param {string} path @param {Query} query */
export async function get(path, query = {}) {
  return (await call("GET", path, query, undefined, {})).json();
}

/** @param {string} method @param {string} path @param {unknown} body @param {Query} query @param {Record<string, string>} headers */
export async function send(method, path, body = undefined, query = {}, headers = {}) {
  const response = await call(method, path, query, body, headers);
  return response.status === 204 ? null : response.json();
}

/** Every page of a list. @param {string} path @param {Query} query @returns {Promise<any[]>} */
export async function getAll(path, query = {}) {
  const page = await get(path, { ...query, limit: "1000" });
  return page.next_cursor
    ? [...page.items, ...(await getAll(path, { ...query, cursor: page.next_cursor }))]
    : page.items;
}

/** Fetched, and not linked, as a link cannot carry the key. @param {string} path @param {Query} query @param {string} name */
export async function download(path, query, name) {
  const href = URL.createObjectURL(await (await call("GET", path, query, undefined, {})).blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {string} id */
export function areaPath(id) {
  return `v1/areas/${encodeURIComponent(id)}`;
}
