// The inputs of a site, a sampler and a laboratory, made from the daemon's field tables.
import { WEEKDAYS } from "../base/dates.js";
import { fieldAt, isGiven } from "../base/fields.js";
import { capitalised } from "../base/format.js";
import { periodName } from "../base/names.js";
import {
  choice,
  date,
  folded,
  input,
  inUnit,
  line,
  names,
  number,
  openingHours,
  rows,
  tick,
  time,
  weekdays,
} from "./editor.js";

/** @typedef {import("../base/fields.js").FieldRow} FieldRow */
/** @typedef {import("./editor.js").Field} Field */
/**
 * Where a row stands in the form. `like` is a position in the terms that the area's places use.
 * @typedef {{ path: string, label: string, required: boolean, like: Position }} Slot
 */

const MONTH_DAY = { pattern: "\\d\\d-\\d\\d", title: "The month and the day, as in 05-15", size: 8 };
/** These take a line of their own. */
const WIDE_TYPES = ["weekdays", "list", "object"];

/** @param {Position} like @returns {{ name: string, label: string, most?: number }[]} */
function coordinatesOf(like) {
  if (isGiven(like.x)) return ["x", "y"].map((name) => ({ name, label: name }));
  if (isGiven(like.index)) return [{ name: "index", label: "row of the matrix" }];
  return [
    { name: "lat", label: "latitude", most: 90 },
    { name: "lon", label: "longitude", most: 180 },
  ];
}

/**
 * In the terms that the area's places use.
 * @param {string} key
 * @param {string} prefix
 * @param {Position} like
 */
export function positionFields(key, prefix, like, required = true) {
  return coordinatesOf(like).map(({ name, label, most }) =>
    number(`${key}/${name}`, prefix ? `${prefix} ${label}` : capitalised(label), {
      step: "any",
      min: most && -most,
      max: most,
      required,
    }),
  );
}

/** @param {FieldRow} row @param {Slot} slot */
function numberInput(row, { path, label, required }) {
  if (row.unit_s) return inUnit(path, label, row.unit_s, row.most_in_form);
  const step = row.type === "number" ? "any" : 1;
  return number(path, label, { min: row.least ?? 0, max: row.most_in_form ?? row.most, step, required });
}

/** @param {FieldRow} row @param {Slot} slot */
function choiceInput({ key, choices = [] }, { path, label }) {
  const worded = key === "period" ? periodName : String;
  /** @type {[string, string][]} */
  const options = choices.map((one) => [one, worded(one)]);
  return choice(path, label, [["", `no ${worded(key)}`], ...options]);
}

/** @param {FieldRow[]} fields */
const labelled = (fields = []) => fields.filter((row) => row.label);

/**
 * An object is a fold, and one inside it is a line whose labels start with its own.
 * @param {FieldRow} row
 * @param {Slot} slot
 */
function objectInput(row, { path, label, like }) {
  const isInner = path.includes("/");
  const fields = labelled(row.fields);
  const members = [...fields.filter((one) => one.required), ...fields.filter((one) => !one.required)];
  const inputs = members.flatMap((member) =>
    inputsOf(member, {
      path: `${path}/${member.key}`,
      label: isInner ? `${label}: ${member.label}` : String(member.label),
      // The whole object may be left out.
      required: false,
      like,
    }),
  );
  return isInner ? line(...inputs) : folded(label, line(...inputs));
}

/** @param {FieldRow} row @param {Slot} slot @returns {Field[]} */
function inputsOf(row, slot) {
  const { path, label, required, like } = slot;
  switch (row.type) {
    case "integer":
    case "days":
    case "number":
      return [numberInput(row, slot)];
    case "id":
    case "text":
      return [input(path, label, { required })];
    case "month_day":
      return [input(path, label, { ...MONTH_DAY, required })];
    case "flag":
      return [tick(path, label)];
    case "choice":
      return [choiceInput(row, slot)];
    case "names":
    case "dates":
      return [names(path, label)];
    case "date":
      return [date(path, label, required)];
    case "clock":
      return [time(path, label)];
    case "clock_span":
      return [time(`${path}/0`, label), time(`${path}/1`, "and")];
    case "weekdays":
      return [weekdays(label)];
    case "hours":
      return [openingHours(path, label)];
    case "position":
      return positionFields(path, label, like, required);
    case "object":
      return [objectInput(row, slot)];
    case "list":
      return [rows(path, label, row.noun ?? "entry", ...formOf(row, like, "More"))];
    default:
      throw new Error(`The field ${row.key} has a label, but the form has no input for its type.`);
  }
}

/**
 * The narrow inputs share a line, with the dates last, and the wide ones follow it.
 * @param {FieldRow[]} fields
 * @param {Position} like
 */
function sectionOf(fields, like) {
  /** @param {FieldRow} row */
  const inputs = (row) =>
    inputsOf(row, { path: row.key, label: String(row.label), required: row.required ?? false, like });
  const narrow = fields.filter((row) => !WIDE_TYPES.includes(row.type) && row.type !== "date");
  const dates = fields.filter((row) => row.type === "date");
  const wide = WIDE_TYPES.flatMap((type) => fields.filter((row) => row.type === type));
  return [line(...[...narrow, ...dates].flatMap(inputs)), ...wide.flatMap(inputs)];
}

/**
 * The inputs of one item of a list.
 * @param {FieldRow} list
 * @param {Position} like
 * @param {string} [oneFold] the title of a single fold that holds all its sections
 * @returns {Field[]}
 */
function formOf(list, like, oneFold) {
  const fields = labelled(list.fields);
  /** @param {FieldRow} row */
  const foldOf = (row) => row.section && (oneFold ?? row.section);
  /** @param {string | undefined} title */
  const under = (title) => fields.filter((row) => foldOf(row) === title);
  const titles = [...new Set(fields.map(foldOf))].filter(isGiven);
  return [
    ...sectionOf(under(undefined), like),
    ...titles.map((title) => folded(title, ...sectionOf(under(title), like))),
  ];
}

/** All but the id, the name and the item's own position. @param {string} kind @param {Position} like */
export const itemFields = (kind, like) => formOf(fieldAt(kind), like);

/** @type {Record<string, { noun: string, place: string, fresh: object }>} */
export const KINDS = {
  locations: { noun: "site", place: "position", fresh: { service_s: 900 } },
  samplers: {
    noun: "sampler",
    place: "depot",
    fresh: { tour_limit_s: 8 * 3600, earliest_start: "08:00", weekdays: WEEKDAYS.slice(0, 5) },
  },
  laboratories: { noun: "laboratory", place: "position", fresh: { service_s: 600 } },
};
