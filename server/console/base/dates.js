// Dates are YYYY-MM-DD in the area's own zone, so their arithmetic is done in UTC.

const DAY_MS = 86400000;
export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** @param {string} date @param {number} days */
export const addDays = (date, days) => new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** @param {string} from @param {string} to */
export const daysBetween = (from, to) => Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);

/** 0 for Monday. @param {string} date */
export const weekday = (date) => (new Date(date).getUTCDay() + 6) % 7;

/**
 * Either may be empty.
 * @param {string} from
 * @param {string} to
 */
export function checkDateOrder(from, to) {
  if (from && to && to < from) throw new Error("“To” is before “From”. Check the dates.");
}

/** @param {string} first @param {number} length */
export const datesFrom = (first, length) => Array.from({ length }, (_, day) => addDays(first, day));

/** @param {{ start_date: string, days: number }} horizon of a roster or a publication */
export const lastDateOf = (horizon) => addDays(horizon.start_date, horizon.days - 1);

/** @param {Span} span @param {string} date */
export const isWithin = (span, date) => span.from <= date && date <= span.to;
