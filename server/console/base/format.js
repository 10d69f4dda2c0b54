// Dates, times and amounts in words.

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
export const clockTime = (seconds) => `${twoDigits(seconds / 3600)}:${twoDigits((seconds / 60) % 60)}`;

/** @param {number} seconds */
export function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60).toLocaleString("en-GB")} h ${twoDigits(minutes % 60)}`;
}

/** @param {number} number @param {string} noun */
export const counted = (number, noun) => `${number.toLocaleString("en-GB")} ${noun}${number === 1 ? "" : "s"}`;

/** @param {string} text */
export const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/** A difference in time, as in "5 min less". @param {number} seconds */
export function moreOrLess(seconds) {
  if (Math.abs(seconds) < 30) return "no more";
  return seconds < 0 ? `${duration(-seconds)} less` : `${duration(seconds)} more`;
}
