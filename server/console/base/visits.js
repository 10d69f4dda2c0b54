// The visits among a tour's stops, and their reports.

/** @param {Stop} stop */
export const isVisit = (stop) => stop.kind === "location" || stop.kind === "request";

/** A site that the tour stops at twice counts once. @param {Tour} tour */
export function distinctVisits(tour) {
  const byId = new Map(tour.stops.filter(isVisit).map((stop) => [stop.id, stop]));
  return [...byId.values()];
}

/** @param {Visit} one @param {Visit} other */
export const isSameVisit = (one, other) => one.location === other.location && one.date === other.date;

/**
 * The new report takes the place of any of the same visit.
 * @param {Visit[]} reports
 * @param {Visit} report
 */
export const withReport = (reports, report) => [...reports.filter((one) => !isSameVisit(one, report)), report];
