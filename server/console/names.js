// The names behind the ids that rosters and reports give.
import { getAll } from "./api.js";
import { link, select } from "./dom.js";
import { nameOf } from "./format.js";

/** @param {AreaContext} context @returns {Promise<Sampler[]>} */
export async function samplersOf({ area }) {
  return (await getAll(`${area.path}/samplers`)).map((sampler) => ({ ...sampler, id: String(sampler.id) }));
}

/** @param {Me} me */
export const mayPlan = (me) => ["scheduler", "admin"].includes(me.role);

/** @param {{ id: string, name?: string }[]} things @returns {(id: string) => string} */
export function namer(things) {
  const names = new Map(things.map((thing) => [String(thing.id), nameOf(thing)]));
  return (id) => names.get(String(id)) ?? id;
}

/** @param {Sampler[]} samplers @param {Record<string, any>} attributes @param {string} [nobody] the label of an empty choice @param {string} [chosen] */
export function samplerChoice(samplers, attributes, nobody, chosen) {
  /** @type {[string, string][]} */
  const options = samplers.map((one) => [one.id, nameOf(one)]);
  return select(nobody ? [["", nobody], ...options] : options, attributes, chosen);
}

/** A site by name, with a link if its page is open to this key. @param {AreaContext} context @returns {Promise<(id: string) => Child>} */
export async function siteLabeller({ area, me, query }) {
  const [sites, requests] = await Promise.all([
    mayPlan(me) ? getAll(`${area.path}/locations`) : [],
    getAll(`${area.path}/requests`),
  ]);
  const [name, ids] = [namer([...sites, ...requests]), new Set(sites.map((site) => String(site.id)))];
  return (id) =>
    ids.has(id)
      ? link(
          { area: area.id, roster: query.roster, view: "location", id },
          name(id) === id ? id : `${name(id)} (${id})`,
        )
      : name(id);
}
