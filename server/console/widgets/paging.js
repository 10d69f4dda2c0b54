// Links to the next page or day.
import { addDays } from "../base/dates.js";
import { link } from "../base/navigation.js";
import { row } from "./layout.js";

/** @param {Query} query @param {string | null} next */
export function pageLinks(query, next) {
  return row(
    query.cursor && link({ ...query, cursor: undefined }, "First page", { class: "button" }),
    next && link({ ...query, cursor: next }, "Next page ›", { class: "button" }),
  );
}

/**
 * @param {Query} query
 * @param {string} id
 * @param {string} label
 * @param {number} days
 */
export const dateStepLink = (query, id, label, days) =>
  link({ ...query, done: undefined, date: addDays(query.date ?? "", days) }, label, { id, class: "button" });
