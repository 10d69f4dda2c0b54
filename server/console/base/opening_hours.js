// Opening hours as a line of text, and back.
import { WEEKDAYS } from "./dates.js";
import { capitalised } from "./format.js";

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

/** @param {string} text */
const windowsFromText = (text) =>
  text.split(/[,;]/).map(
    (window) =>
      /^\s*(\d?\d:\d\d)\s*[-–]\s*(\d?\d:\d\d)\s*$/
        .exec(window)
        ?.slice(1)
        .map((at) => at.padStart(5, "0")) ?? refuse(window),
  );

/** @param {string} text */
export function hoursFromText(text) {
  if (/^\d/.test(text)) return windowsFromText(text);
  /** @type {Record<string, string[][]>} */
  const hours = {};
  for (const part of text.split(";").filter((one) => one.trim())) {
    const [, from, to = from, windows] =
      /^\s*([a-z]{3})[a-z]*(?:\s*[-–]\s*([a-z]{3})[a-z]*)?\s+(.+)$/.exec(part.toLowerCase()) ?? refuse(part);
    const [first, last] = [from, to].map((day) => (WEEKDAYS.includes(day) ? WEEKDAYS.indexOf(day) : refuse(part)));
    for (let step = 0; step <= (last - first + 7) % 7; step++)
      (hours[WEEKDAYS[(first + step) % 7]] ??= []).push(...windowsFromText(windows));
  }
  return hours;
}
