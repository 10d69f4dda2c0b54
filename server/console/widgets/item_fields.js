// The inputs of a site, a sampler and a laboratory.
import { WEEKDAYS } from "../base/dates.js";
import { capitalised } from "../base/format.js";
import {
  choice,
  date,
  folded,
  hours,
  input,
  line,
  minutes,
  names,
  number,
  openingHours,
  rows,
  tick,
  time,
  weekdays,
} from "./editor.js";

/** @type {[string, string][]} */
const PERIODS = [
  ["", "no calendar period"],
  ["week", "calendar week"],
  ["month", "calendar month"],
  ["quarter", "calendar quarter"],
  ["year", "calendar year"],
];
const MONTH_DAY = { pattern: "\\d\\d-\\d\\d", title: "The month and the day, as in 05-15", size: 8, required: true };
const span = [date("from", "From", true), date("to", "To", true)];
const rule = [
  number("max_gap_days", "Most days between visits", { min: 1 }),
  number("visits_per_period", "Visits in a period"),
  choice("period", "The period is a", PERIODS),
  date("last_visit", "Last visit"),
];
const needs = [
  hours("holding_s", "Hours to reach the laboratory"),
  names("skills", "Skills needed, with commas between"),
  number("demand", "Bottles"),
  number("priority", "Priority, 1 to 100", { min: 1, max: 100 }),
];
const seasons = rows(
  "seasons",
  "Seasons",
  "season",
  input("from", "From (month-day)", MONTH_DAY),
  input("to", "To (month-day)", MONTH_DAY),
);

/**
 * In the terms that the area's places use.
 * @param {string} key
 * @param {string} prefix
 * @param {Position} like
 */
export function positionFields(key, prefix, like, required = true) {
  /** @type {[string, string, number?][]} */
  const parts =
    like.x !== undefined
      ? [
          ["x", "x"],
          ["y", "y"],
        ]
      : "index" in like
        ? [["index", "row of the matrix"]]
        : [
            ["lat", "latitude", 90],
            ["lon", "longitude", 180],
          ];
  return parts.map(([name, label, most]) =>
    number(`${key}/${name}`, prefix ? `${prefix} ${label}` : capitalised(label), {
      step: "any",
      min: most && -most,
      max: most,
      required,
    }),
  );
}

/** @type {Record<string, { noun: string, place: string, fresh: object, fields: (like: Position) => import("./editor.js").Field[] }>} */
export const KINDS = {
  locations: {
    noun: "site",
    place: "position",
    fresh: { service_s: 900 },
    fields: () => [
      line(minutes("service_s", "Minutes on site")),
      line(...rule),
      rows(
        "duties",
        "Or duties, each with its own rule",
        "duty",
        input("id", "Duty", { required: true }),
        ...rule,
        minutes("service_s", "Extra minutes"),
        folded("More", line(...needs), seasons),
      ),
      folded(
        "When it can be visited",
        weekdays("Open on"),
        line(openingHours("hours"), tick("finish_in_hours", "Finish before it closes")),
        rows("closures", "Closures", "closure", ...span),
        seasons,
      ),
      folded(
        "What it needs",
        line(
          ...needs,
          names("samplers", "Only these samplers, by id"),
          number("min_gap_days", "Fewest days between visits", { min: 1 }),
          number("period_days", "Days in a period of its own", { min: 1 }),
        ),
      ),
    ],
  },
  samplers: {
    noun: "sampler",
    place: "depot",
    fresh: { tour_limit_s: 8 * 3600, earliest_start: "08:00", weekdays: WEEKDAYS.slice(0, 5) },
    fields: (like) => [
      line(
        hours("tour_limit_s", "Hours a day", 24),
        hours("week_limit_s", "Hours a week", 168),
        time("earliest_start", "Earliest start (08:00 if empty)"),
        time("latest_end", "Latest end"),
      ),
      weekdays("Works on"),
      rows("absences", "Leave", "absence", ...span),
      folded(
        "Break",
        line(
          minutes("break/duration_s", "Minutes of break"),
          hours("break/after_s", "Within so many hours"),
          time("break/between/0", "Or starting between"),
          time("break/between/1", "and"),
        ),
      ),
      folded(
        "Other hours on some weekdays",
        ...WEEKDAYS.map((day) =>
          line(
            hours(`by_weekday/${day}/tour_limit_s`, `${capitalised(day)}: hours`, 24),
            time(`by_weekday/${day}/earliest_start`, `${capitalised(day)}: start`),
            time(`by_weekday/${day}/latest_end`, `${capitalised(day)}: end`),
          ),
        ),
      ),
      folded(
        "Skills, vehicle and end of the day",
        line(
          names("skills", "Skills, with commas between"),
          number("capacity", "Most bottles in a tour"),
          input("laboratory", "Only this laboratory, by id"),
          ...positionFields("end", "End", like, false),
        ),
      ),
    ],
  },
  laboratories: {
    noun: "laboratory",
    place: "position",
    fresh: { service_s: 600 },
    fields: () => [
      line(minutes("service_s", "Minutes to hand over")),
      line(openingHours("hours"), tick("finish_in_hours", "Finish before it closes")),
    ],
  },
};
