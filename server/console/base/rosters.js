// Fetching parts of a roster.
import { get } from "./api.js";

/** A day that no roster has, to fetch a head alone. */
export const DATE_WITHOUT_TOURS = "1900-01-01";

/** Of the roster that the view names, or else the published one. @param {AreaContext} context */
export function rosterPath({ area, query }) {
  if (!query.roster || query.roster === area.status.roster_id) return `${area.path}/roster`;
  return `v1/rosters/${encodeURIComponent(query.roster)}`;
}

/**
 * Each sampler's line along the roads on that day.
 * @param {AreaContext} context
 * @param {Roster} roster
 * @param {string} date
 */
export async function fetchRoadLines(context, roster, date) {
  const isOnRoads = context.me.map && ["roads", "osrm"].includes(roster.travel?.model ?? "");
  if (!isOnRoads) return new Map();
  /** @type {{ features: { properties: { kind: string, sampler: string }, geometry: { coordinates: number[][] } }[] }} */
  const { features } = await get(rosterPath(context), { date, format: "geojson" });
  const tours = features.filter((feature) => feature.properties.kind === "tour");
  return new Map(tours.map((tour) => [tour.properties.sampler, tour.geometry.coordinates]));
}
