// The two tables of a return: its periods, and its breaches with their notes.
import { send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { counted, dayName } from "../base/format.js";
import { button, field, form } from "./controls.js";
import { dialog } from "./dialog.js";
import { badge, quiet, table } from "./layout.js";

const LONGEST_NOTE = 2000;
const ROWS_AT_FIRST = 100;

/** @type {Record<string, string>} */
const CAUSES = {
  closed: "The site was closed",
  void: "The sample was void",
  missed: "The visit was missed",
  absent: "The sampler was absent",
  unreported: "The visit was never reported",
  already_overdue: "It was overdue when its rule began",
  not_planned: "No visit was planned in time",
};

/** @param {string | null | undefined} date */
export const dateWithYear = (date) => dayName(date, { dateStyle: "medium" });

/** @param {ReturnRow} row */
const siteCells = (row) => [row.name ? `${row.name} (${row.id})` : row.id, row.duty, row.rule];

/**
 * A long table starts with its first rows. Paper gets them all.
 * @template Row
 * @param {string[]} headings
 * @param {Row[]} rows
 * @param {(row: Row) => Child[]} cells
 * @param {AbortSignal} signal
 */
function longTable(headings, rows, cells, signal) {
  const element = h("div", {}, table(headings, rows.slice(0, ROWS_AT_FIRST).map(cells)));
  if (rows.length > ROWS_AT_FIRST) {
    const showAll = () => fill(element, table(headings, rows.map(cells)));
    element.append(button(`Show all ${counted(rows.length, "row")}`, showAll));
    addEventListener("beforeprint", showAll, { once: true, signal });
  }
  return element;
}

/** @param {PeriodRow} period */
function periodCells(period) {
  const dates = `${dateWithYear(period.from)} to ${dateWithYear(period.to)}`;
  const isShort = period.ended && period.lacking > 0;
  return [
    ...siteCells(period),
    [dates, !period.ended && " (under way)"],
    period.owed,
    period.taken,
    period.void,
    period.excused,
    isShort ? badge("bad", String(period.lacking)) : period.lacking,
  ];
}

/** @param {AreaContext} context @param {PeriodRow[]} periods */
export function periodsTable({ signal }, periods) {
  if (periods.length === 0) return quiet("No period touches these dates.");
  const headings = ["Site", "Duty", "Rule", "Period", "Owed", "Taken", "Void", "Excused", "Lacking"];
  return longTable(headings, periods, periodCells, signal);
}

/** @param {Area} area @param {Breach} breach */
function noteCell(area, breach) {
  const text = h("div", { class: "breach-note" }, breach.note);
  const title = `Note on ${[breach.id, breach.duty].filter(Boolean).join(" ")}, due ${dateWithYear(breach.due)}`;
  /** @param {() => void} close */
  function editor(close) {
    /** @param {Record<string, string>} values */
    async function save({ note }) {
      Object.assign(breach, await send("PUT", `${area.path}/compliance/breaches/${breach.breach_id}`, { note }));
      fill(text, breach.note);
      close();
    }
    const input = h("textarea", { name: "note", class: "note-editor", rows: 5, maxlength: LONGEST_NOTE }, breach.note);
    return [form("Save the note", save, field("Note", input)), button("Cancel", close)];
  }
  return [text, button("Edit", () => dialog(title, editor), { class: "screen", "aria-label": title })];
}

/** @param {AreaContext} context @param {Breach[]} breaches */
export function breachesTable({ area, signal }, breaches) {
  if (breaches.length === 0) return quiet("No deadline was missed on these dates.");
  /** @param {Breach} breach */
  const cells = (breach) => [
    ...siteCells(breach),
    dateWithYear(breach.due),
    breach.kind === "gap" ? dateWithYear(breach.made) : `${counted(breach.samples, "sample")} short`,
    [CAUSES[breach.cause], breach.reason && `: ${breach.reason}`],
    breach.excused ? "Yes" : "No",
    noteCell(area, breach),
  ];
  return longTable(["Site", "Duty", "Rule", "Due", "Made", "Cause", "Excused", "Note"], breaches, cells, signal);
}
