// The daemon words its messages for programmers. This words them for people.
import { capitalised, dayName, duration } from "./format.js";

/** @type {Record<string, string>} */
const TERMS = {
  closed_dates: "holidays",
  earliest_start: "earliest start",
  holding_s: "holding time",
  instead_of: "the visit to move",
  last_visit: "last visit",
  latest_end: "latest end",
  location_closed: "The closure",
  max_gap_days: "most days between visits",
  min_gap_days: "fewest days between visits",
  period_days: "days in a period",
  sampler_absent: "The absence",
  service_s: "time on site",
  time_zone: "time zone",
  tour_limit_s: "limit of hours a day",
  tour_shortened: "A shorter day",
  travel_slower: "Slower driving",
  visits_per_period: "visits in a period",
  week_limit_s: "limit of hours a week",
  after_s: "break after",
  duration_s: "length",
};
/** @type {Record<number, string>} */
const BY_STATUS = {
  401: "You are signed out, or your key has been revoked. Sign in again.",
  412: "Somebody has changed this since you opened it. Reload the page, and make your change again.",
  429: "Roundsman is busy. Try again in a moment.",
  503: "Roundsman cannot save this just now. Try again in a moment.",
};

/** @param {string} message */
export function inPlainWords(message) {
  return message
    .replace(/The request request-\S+/, "An urgent request")
    .replace(/names no location of this area.*/, "is not known in this area. Check its id")
    .replace(/\b[a-z]+(_[a-z]+)+\b/g, (word) => TERMS[word] ?? word)
    .replace(/(?<![\w"-])\d{4}-\d\d-\d\d(?![\w"-])/g, (date) => (Date.parse(date) ? dayName(date) : date))
    .replace(/\b(\d{3,}) s\b/g, (_, seconds) => duration(Number(seconds)))
    .replace(/(^|\s)(\/[a-z]\S*)/g, (_, space, pointer) => space + fieldName(pointer))
    .replace(/[^.]*\b(GET|PUT|POST) [^.]*\.|[^.]*"(publish|force)": true[^.]*\./g, "");
}

/** "/samplers/2/depot/lat" is "sampler 3, home, latitude". @param {string} pointer */
export function fieldName(pointer) {
  /** @type {Record<string, string>} */
  const names = { ...TERMS, location: "site", locations: "sites", depot: "home", lat: "latitude", lon: "longitude" };
  return pointer
    .slice(1)
    .split("/")
    .map((part) => names[part] ?? part.replaceAll("_", " "))
    .join(", ")
    .replace(/s?, (\d+)\b/g, (_, index) => ` ${Number(index) + 1}`);
}

/**
 * @param {number} status
 * @param {{ detail?: string, errors?: FieldError[] }} problem
 * @param {(pointer: string) => string} nameOf
 */
export function errorText(status, { detail, errors = [] }, nameOf = fieldName) {
  if (BY_STATUS[status]) return BY_STATUS[status];
  if (!errors.length || status === 409) return inPlainWords(detail ?? `Roundsman answered with error ${status}.`);
  return errors
    .slice(0, 5)
    .map(({ pointer, message }) => `${nameOf(pointer ?? "") || "This"} ${inPlainWords(message).replace(/\.$/, "")}.`)
    .map(capitalised)
    .join(" ");
}
