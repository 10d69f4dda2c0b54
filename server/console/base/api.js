// The daemon's public routes.
import { storedKey } from "./key.js";
import { queryText } from "./navigation.js";
import { errorText } from "./wording.js";

export class ApiError extends Error {
  /** @param {number} status @param {any} problem */
  constructor(status, problem) {
    super(errorText(status, problem));
    this.status = status;
    this.problem = problem;
  }
}

class NoSignal extends Error {
  constructor() {
    super("Roundsman cannot be reached. Check the connection, and try again.");
  }
}

/**
 * Throws an ApiError if the daemon refuses, and NoSignal if it does not answer.
 * @param {string} method
 * @param {string} path
 * @param {{ query?: Query, body?: unknown, headers?: Record<string, string>, signal?: AbortSignal }} options
 */
export async function call(method, path, { query = {}, body, headers, signal } = {}) {
  const key = storedKey();
  const isFile = body instanceof Blob;
  const response = await fetch(`${path}?${queryText(query)}`, {
    method,
    signal,
    headers: {
      "Content-Type": isFile ? "application/octet-stream" : "application/json",
      ...(key && { Authorization: `Bearer ${key}` }),
      ...headers,
    },
    body: isFile ? body : JSON.stringify(body),
  }).catch(() => {
    throw new NoSignal();
  });
  if (response.status >= 400) {
    const problem = await response.json().catch(() => ({}));
    throw new ApiError(response.status, problem);
  }
  return response;
}

/** @param {unknown} error @param {number} status */
export const hasStatus = (error, status) => error instanceof ApiError && error.status === status;

/** With the header that makes a later change fail if somebody else's came first. @param {string} path */
export async function getForUpdate(path) {
  const response = await call("GET", path);
  return { body: await response.json(), guard: { "If-Match": response.headers.get("ETag") ?? "" } };
}

/** @param {Area} area @param {(definition: any) => void} change */
export async function changeArea(area, change) {
  const { body, guard } = await getForUpdate(area.path);
  change(body);
  await send("PUT", area.path, body, {}, guard);
}

/** @param {string} path @param {Query} query */
export async function get(path, query = {}) {
  const response = await call("GET", path, { query });
  return response.json();
}

/**
 * @param {string} method
 * @param {string} path
 * @param {unknown} body
 * @param {Query} query
 * @param {Record<string, string>} headers
 */
export async function send(method, path, body = undefined, query = {}, headers = {}) {
  const response = await call(method, path, { query, body, headers });
  return response.status === 204 ? null : response.json();
}

/**
 * Every page of a list.
 * @param {string} path
 * @param {Query} query
 * @returns {Promise<any[]>}
 */
export async function getAll(path, query = {}) {
  const page = await get(path, { ...query, limit: "1000" });
  if (!page.next_cursor) return page.items;
  const rest = await getAll(path, { ...query, cursor: page.next_cursor });
  return [...page.items, ...rest];
}

/** @param {string} id */
export function areaPath(id) {
  return `v1/areas/${encodeURIComponent(id)}`;
}
