// Looks fields up in the daemon's tables.
import { PROBLEM_FIELDS } from "./field_tables.js";

/** @typedef {import("./field_tables.js").FieldRow} FieldRow */

/**
 * An optional field that is null is absent, and the daemon gives it back as it was sent.
 * @template T
 * @param {T} value
 * @returns {value is NonNullable<T>}
 */
export const isGiven = (value) => value !== undefined && value !== null;

/** @param {string[]} keys from the top of a problem, as in "samplers", "weekdays" */
export function fieldAt(...keys) {
  /** @type {FieldRow} */
  let row = { key: "", type: "object", fields: PROBLEM_FIELDS };
  for (const key of keys) {
    const inner = row.fields?.find((one) => one.key === key);
    if (!inner) throw new Error(`There is no field ${keys.join("/")}.`);
    row = inner;
  }
  return row;
}

/** "week_done_s" is "week done". @param {string} key */
export const wordsOfKey = (key) => key.replace(/_(s|days)$/, "").replaceAll("_", " ");

/** @param {FieldRow[]} rows @returns {FieldRow[]} */
const withInnerRows = (rows) => rows.flatMap((row) => [row, ...withInnerRows(row.fields ?? [])]);

/** What messages call each field, by its key. Of the rows that share a key, one with a term of its own decides. */
export function fieldTerms() {
  const rows = withInnerRows(PROBLEM_FIELDS);
  return Object.fromEntries([
    ...rows.map((row) => [row.key, wordsOfKey(row.key)]),
    ...rows.filter((row) => row.term).map((row) => [row.key, row.term]),
  ]);
}
