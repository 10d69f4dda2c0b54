// The blocks that a view is laid out with.
import { fill, h } from "../base/dom.js";

/** @param {Child} title @param {Child[]} actions */
export const titleRow = (title, ...actions) =>
  h("div", { class: "row title" }, title, h("span", { class: "end" }, actions));

/** @param {Child[]} children */
export const quiet = (...children) => h("p", { class: "quiet" }, children);

/** @param {Tone} tone @param {string} text */
export const badge = (tone, text) => h("span", { class: `badge ${tone}` }, text);

/**
 * A part that is slow to fetch, and that the rest of the view need not wait for.
 * @param {Promise<Child>} content
 */
export function whenLoaded(content) {
  const element = h("div", {}, quiet("Loading…"));
  content.then(
    (child) => fill(element, child),
    (error) => fill(element, notice("bad", error.message)),
  );
  return element;
}

/** @param {Child[]} headings @param {Child[][]} rows */
export function table(headings, rows) {
  const headingCells = headings.map((heading) => h("th", { scope: "col" }, heading));
  const head = h("thead", {}, h("tr", {}, headingCells));
  const body = h("tbody", {}, rows.map(tableRow));
  return h("div", { class: "scroll", tabindex: 0 }, h("table", {}, head, body));
}

/** @param {Child[]} values */
function tableRow(values) {
  const cells = values.map((value) => h("td", {}, value));
  return h("tr", {}, cells);
}

/** @param {Child[]} children */
export const row = (...children) => h("div", { class: "row" }, children);

/** @param {string} title @param {Child[]} children */
export function card(title, ...children) {
  return h("section", { class: "card" }, h("h2", {}, title), children);
}

/** @param {[string, Child][]} pairs */
export function figures(pairs) {
  return h(
    "dl",
    { class: "figures" },
    pairs.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value))),
  );
}

/** @param {Tone} tone @param {Child[]} children */
export function notice(tone, ...children) {
  return h("div", { class: `notice ${tone}`, role: tone === "bad" ? "alert" : "status" }, children);
}
