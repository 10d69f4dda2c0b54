// Dates are YYYY-MM-DD in the area's own zone, so their arithmetic is done in UTC.
const DAY_MS = 86400000;
export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** @param {string} date @param {number} days */
export const addDays = (date, days) => new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** @param {string} from @param {string} to */
export const daysBetween = (from, to) => Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);

/** 0 for Monday. @param {string} date */
export const weekday = (date) => (new Date(date).getUTCDay() + 6) % 7;

/** @param {string | null | undefined} date @param {Intl.DateTimeFormatOptions} parts */
export function dayName(date, parts = { weekday: "short", day: "numeric", month: "short" }) {
  return date ? new Date(date).toLocaleDateString("en-GB", { ...parts, timeZone: "UTC" }) : "–";
}

/** @param {string} date */
export const longDayName = (date) => dayName(date, { dateStyle: "full" });

/** @param {Span} span */
export const spanName = ({ from, to }) => (from === to ? dayName(from) : `${dayName(from)} to ${dayName(to)}`);

/** @param {number} value */
const twoDigits = (value) => String(Math.floor(value)).padStart(2, "0");

/** @param {number} seconds */
export const clock = (seconds) => `${twoDigits(seconds / 3600)}:${twoDigits((seconds / 60) % 60)}`;

/** @param {number} seconds */
export function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  return minutes < 60
    ? `${minutes} min`
    : `${Math.floor(minutes / 60).toLocaleString("en-GB")} h ${twoDigits(minutes % 60)}`;
}

/** @param {number} number @param {string} noun */
export const counted = (number, noun) => `${number.toLocaleString("en-GB")} ${noun}${number === 1 ? "" : "s"}`;

/** @param {{ id: string, name?: string }} thing */
export const nameOf = (thing) => thing.name || String(thing.id);

/** @param {Tour} tour */
export const driverOf = (tour) => tour.sampler_name || tour.sampler;

/** @param {Stop} stop */
export const isVisit = (stop) => stop.kind === "location" || stop.kind === "request";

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

/** @param {string} day as in "mon" */
export const dayLabel = (day) => day[0].toUpperCase() + day.slice(1);

/** @param {number} seconds */
export const moreOrLess = (seconds) =>
  Math.abs(seconds) < 30 ? "no more" : `${duration(Math.abs(seconds))} ${seconds < 0 ? "less" : "more"}`;

/** An urgent stop at a stored site names both its purpose and the site. @param {Stop} stop */
export function stopName(stop) {
  const site = stop.kind === "request" && (stop.meta?.location_name ?? stop.meta?.location);
  return !site ? nameOf(stop) : stop.name && stop.name !== site ? `${stop.name}, at ${site}` : String(site);
}

/** @param {Position | undefined} position */
export function positionName(position = {}) {
  return [position.lat ?? position.x, position.lon ?? position.y].filter((part) => part !== undefined).join(", ");
}

/** Either may be empty. @param {string} from @param {string} to */
export function checkOrder(from, to) {
  if (from && to && to < from) throw new Error("“To” is before “From”. Check the dates.");
}
