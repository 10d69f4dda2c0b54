// The daemon words its messages for programmers. This words them for people.
import { fieldTerms } from "./fields.js";
import { capitalised, dayName, duration } from "./format.js";

/** @type {Record<string, string>} */
const TERMS = {
  ...fieldTerms(),
  location_closed: "The closure",
  sampler_absent: "The absence",
  tour_shortened: "A shorter day",
  travel_slower: "Slower driving",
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
    .replace(/without effective_from/g, "with no date")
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
  const names = { ...TERMS, location: "site", locations: "sites", lat: "latitude", lon: "longitude" };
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
