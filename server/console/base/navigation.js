// The address's fragment names the view, as in #area=Leeds&view=roster.
import { h } from "./dom.js";

/** @param {Query} query */
export function queryText(query) {
  return Object.entries(query)
    .filter(([, value]) => value)
    .map((pair) => pair.map((part) => encodeURIComponent(String(part))).join("="))
    .join("&");
}

/** @param {Query} query @param {Child} label @param {Record<string, any>} attributes */
export function link(query, label, attributes = {}) {
  return h("a", { href: `#${queryText(query)}`, ...attributes }, label);
}

/** Shows that view, even if it is the present one. @param {Query} query */
export function go(query) {
  history.pushState(null, "", `#${queryText(query)}`);
  dispatchEvent(new Event("hashchange"));
}

/** As go(), but Back does not return to the present view. @param {Query} query */
export function replaceView(query) {
  history.replaceState(null, "", `#${queryText(query)}`);
  dispatchEvent(new Event("hashchange"));
}
