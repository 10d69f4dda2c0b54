// Opening hours as a line of text, and back.
import { WEEKDAYS } from "./dates.js";
import { capitalised } from "./format.js";

/** As in "mon-thu 08:00-16:00": the first day, perhaps a last one, and the windows. */
const DAYS_AND_WINDOWS = /^\s*([a-z]{3})[a-z]*(?:\s*[-–]\s*([a-z]{3})[a-z]*)?\s+(.+)$/;

/** @param {string[][]} windows */
const windowsText = (windows) => windows.map((window) => window.join("-")).join(", ");

/** @param {any} hours */
export function hoursText(hours) {
  if (Array.isArray(hours)) return windowsText(hours);
  return WEEKDAYS.filter((day) => hours[day]?.length)
    .map((day) => `${capitalised(day)} ${windowsText(hours[day])}`)
    .join("; ");
}

/** @param {string} text @returns {never} */
function refuse(text) {
  throw new Error(
    `“${text.trim()}” is not understood as opening hours. Write them as 09:00-12:00, 13:00-16:00, or by day as Mon-Thu 08:00-16:00; Fri 08:00-12:00.`,
  );
}

/** @param {string} text as in "9:00-12:00" */
function windowFromText(text) {
  const [, opens, closes] = /^\s*(\d?\d:\d\d)\s*[-–]\s*(\d?\d:\d\d)\s*$/.exec(text) ?? refuse(text);
  return [opens.padStart(5, "0"), closes.padStart(5, "0")];
}

/** @param {string} text */
const windowsFromText = (text) => text.split(/[,;]/).map(windowFromText);

/**
 * A range may pass Sunday, as "sat" to "mon" does.
 * @param {string} first
 * @param {string} last
 */
function weekdaysBetween(first, last) {
  const start = WEEKDAYS.indexOf(first);
  const length = ((WEEKDAYS.indexOf(last) - start + 7) % 7) + 1;
  return Array.from({ length }, (_, step) => WEEKDAYS[(start + step) % 7]);
}

/** @param {string} text */
export function hoursFromText(text) {
  if (/^\d/.test(text)) return windowsFromText(text);
  /** @type {Record<string, string[][]>} */
  const hours = {};
  for (const part of text.split(";").filter((one) => one.trim())) {
    const [, first, last = first, windows] = DAYS_AND_WINDOWS.exec(part.toLowerCase()) ?? refuse(part);
    if (!WEEKDAYS.includes(first) || !WEEKDAYS.includes(last)) refuse(part);
    for (const day of weekdaysBetween(first, last)) hours[day] = [...(hours[day] ?? []), ...windowsFromText(windows)];
  }
  return hours;
}
