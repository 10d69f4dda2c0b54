// What sites, samplers, stops and rules are called on screen.
import { isGiven } from "./fields.js";

/** @param {{ id: string, name?: string }} thing */
export const nameOf = (thing) => thing.name || String(thing.id);

/** @param {Tour} tour */
export const samplerNameOf = (tour) => tour.sampler_name || tour.sampler;

/** @param {string} period */
export const periodName = (period) => (period === "season" ? period : `calendar ${period}`);

/** @param {Site} site @returns {string} */
export function ruleName(site) {
  if (site.duties) return site.duties.map((duty) => `${nameOf(duty)} ${ruleName(duty)}`).join("; ");
  const parts = [];
  if (isGiven(site.visits_per_period)) {
    const period = site.period ? `each ${periodName(site.period)}` : `${site.period_days} days`;
    parts.push(`${site.visits_per_period} in ${period}`);
  }
  if (site.max_gap_days) parts.push(site.max_gap_days > 1 ? `at least every ${site.max_gap_days} days` : "every day");
  if (!parts.length) parts.push("on fixed days");
  if (site.seasons && site.period !== "season") parts.push("in season");
  return parts.join(", ");
}

/** An urgent stop at a stored site names both its purpose and the site. @param {Stop} stop */
export function stopName(stop) {
  const site = stop.kind === "request" && (stop.meta?.location_name ?? stop.meta?.location);
  if (!site) return nameOf(stop);
  const hasOwnName = stop.name && stop.name !== site;
  return hasOwnName ? `${stop.name}, at ${site}` : String(site);
}

/** @param {Position | undefined} position */
export function positionName(position = {}) {
  return [position.lat ?? position.x, position.lon ?? position.y].filter(isGiven).join(", ");
}

/** @param {{ id: string, name?: string }[]} things @returns {(id: string) => string} */
export function nameLookup(things) {
  const names = new Map(things.map((thing) => [String(thing.id), nameOf(thing)]));
  return (id) => names.get(String(id)) ?? id;
}
