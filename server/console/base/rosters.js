// Fetching parts of a roster.
import { get } from "./api.js";

/** A day that no roster has, to fetch a head alone. */
export const DATE_WITHOUT_TOURS = "1900-01-01";

/** @param {AreaContext} context */
export function rosterPath({ area, query }) {
  return query.roster && query.roster !== area.status.roster_id
    ? `v1/rosters/${encodeURIComponent(query.roster)}`
    : `${area.path}/roster`;
}

/**
 * Each sampler's line along the roads on that day.
 * @param {AreaContext} context
 * @param {Roster} roster
 * @param {string} date
 */
export async function fetchRoadLines(context, roster, date) {
  const isOnRoads = context.me.map && ["roads", "osrm"].includes(roster.travel?.model ?? "");
  /** @type {{ properties: { kind: string, sampler: string }, geometry: { coordinates: number[][] } }[]} */
  const features = isOnRoads ? (await get(rosterPath(context), { date, format: "geojson" })).features : [];
  return new Map(
    features
      .filter((one) => one.properties.kind === "tour")
      .map((one) => [one.properties.sampler, one.geometry.coordinates]),
  );
}
