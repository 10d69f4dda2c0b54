// Shows a site's id as its name.
import { getAll } from "../base/api.js";
import { nameLookup } from "../base/names.js";
import { link } from "../base/navigation.js";
import { mayPlan } from "../base/session.js";

/**
 * A site by name, with a link if its page is open to this key.
 * @param {AreaContext} context
 * @returns {Promise<(id: string) => Child>}
 */
export async function siteLabeller({ area, me, query }) {
  const [sites, requests] = await Promise.all([
    mayPlan(me) ? getAll(`${area.path}/locations`) : [],
    getAll(`${area.path}/requests`),
  ]);
  const nameById = nameLookup([...sites, ...requests]);
  const siteIds = new Set(sites.map((site) => String(site.id)));
  return (id) => {
    const name = nameById(id);
    if (!siteIds.has(id)) return name;
    return link({ area: area.id, roster: query.roster, view: "location", id }, name === id ? id : `${name} (${id})`);
  };
}
