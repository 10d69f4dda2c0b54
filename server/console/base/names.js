// What sites, samplers, stops and rules are called on screen.

/** @param {{ id: string, name?: string }} thing */
export const nameOf = (thing) => thing.name || String(thing.id);

/** @param {Tour} tour */
export const samplerNameOf = (tour) => tour.sampler_name || tour.sampler;

/** @param {Site} site @returns {string} */
export function ruleName(site) {
  if (site.duties) return site.duties.map((duty) => `${nameOf(duty)} ${ruleName(duty)}`).join("; ");
  const period = site.period ? `each calendar ${site.period}` : `${site.period_days} days`;
  const parts = [
    site.visits_per_period !== undefined && `${site.visits_per_period} in ${period}`,
    site.max_gap_days && (site.max_gap_days > 1 ? `at least every ${site.max_gap_days} days` : "every day"),
  ];
  return (parts.filter(Boolean).join(", ") || "on fixed days") + (site.seasons ? ", in season" : "");
}

/** An urgent stop at a stored site names both its purpose and the site. @param {Stop} stop */
export function stopName(stop) {
  const site = stop.kind === "request" && (stop.meta?.location_name ?? stop.meta?.location);
  return !site ? nameOf(stop) : stop.name && stop.name !== site ? `${stop.name}, at ${site}` : String(site);
}

/** @param {Position | undefined} position */
export function positionName(position = {}) {
  return [position.lat ?? position.x, position.lon ?? position.y].filter((part) => part !== undefined).join(", ");
}

/** @param {{ id: string, name?: string }[]} things @returns {(id: string) => string} */
export function nameLookup(things) {
  const names = new Map(things.map((thing) => [String(thing.id), nameOf(thing)]));
  return (id) => names.get(String(id)) ?? id;
}
