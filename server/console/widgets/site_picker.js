// Choosing a site by its id or name.
import { getAll } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { field } from "./controls.js";

/**
 * The sites are fetched only once somebody starts to choose one.
 * @param {Area} area
 * @param {string} id
 */
export function sitePicker(area, id) {
  const list = h("datalist", { id });
  const input = h("input", { name: "location", list: id, required: true, autocomplete: "off" });
  async function fillList() {
    const sites = await getAll(`${area.path}/locations`);
    const options = sites.map((site) => h("option", { value: site.id }, site.name));
    fill(list, options);
  }
  input.addEventListener("focus", fillList, { once: true });
  return [field("Site id or name", input), list];
}

/**
 * People know a site by its name too.
 * @param {Area} area
 * @param {string} typed
 */
export async function findSiteId(area, typed) {
  /** @type {Site[]} */
  const sites = await getAll(`${area.path}/locations`);
  const named = sites.filter((site) => site.name?.toLowerCase() === typed.trim().toLowerCase());
  if (sites.some((site) => String(site.id) === typed)) return typed;
  if (named.length === 1) return named[0].id;
  throw new Error(`${named.length ? "Several sites are" : "No site is"} called “${typed}”. Choose one from the list.`);
}
