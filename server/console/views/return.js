// The return for a regulator: what was owed, what was taken, and why not.
import { getAll } from "../base/api.js";
import { addDays, checkDateOrder } from "../base/dates.js";
import { h } from "../base/dom.js";
import { download } from "../base/download.js";
import { go } from "../base/navigation.js";
import { button, field, form } from "../widgets/controls.js";
import { card, figures, quiet, row } from "../widgets/layout.js";
import { breachesTable, dateWithYear, periodsTable } from "../widgets/return_tables.js";

/** @param {string} date */
const firstOfMonth = (date) => `${date.slice(0, 8)}01`;

/** Last month, unless the query has dates. @param {AreaContext} context @returns {Span} */
function chosenSpan({ area, query }) {
  if (query.from) return { from: query.from, to: query.to ?? area.status.today };
  const to = query.to ?? addDays(firstOfMonth(area.status.today), -1);
  return { from: firstOfMonth(to), to };
}

/** @param {AreaContext} context @param {Span} span */
function controls({ area, query }, { from, to }) {
  /** @param {Record<string, string>} values */
  function show(values) {
    checkDateOrder(values.from, values.to);
    go({ ...query, ...values });
  }
  /** @param {string} label @param {string} list @param {string} format */
  function downloadButton(label, list, format) {
    const name = `${area.id} ${list} ${from} to ${to}.${format}`;
    return button(label, () => download(`${area.path}/compliance/${list}`, { from, to, format }, name));
  }
  return h(
    "div",
    { class: "screen" },
    form(
      "Show",
      show,
      field("From", h("input", { name: "from", type: "date", value: from, required: true })),
      field("To", h("input", { name: "to", type: "date", value: to, required: true })),
    ),
    row(
      button("Print", () => print()),
      downloadButton("Periods (Excel)", "periods", "xlsx"),
      downloadButton("Periods (CSV)", "periods", "csv"),
      downloadButton("Breaches (Excel)", "breaches", "xlsx"),
      downloadButton("Breaches (CSV)", "breaches", "csv"),
    ),
  );
}

/** @param {PeriodRow[]} periods @param {Breach[]} breaches */
function totals(periods, breaches) {
  const ended = periods.filter((period) => period.ended);
  /** @param {"owed" | "taken" | "void" | "excused" | "lacking"} figure */
  const sum = (figure) => ended.reduce((total, period) => total + period[figure], 0);
  return [
    figures([
      ["Owed", sum("owed")],
      ["Taken", sum("taken")],
      ["Void", sum("void")],
      ["Excused", sum("excused")],
      ["Lacking", sum("lacking")],
      ["Breaches", breaches.length],
    ]),
    ended.length < periods.length && quiet("The totals leave out periods that are still under way."),
  ];
}

/** @param {AreaContext} context */
export async function returnView(context) {
  const { area } = context;
  const span = chosenSpan(context);
  const [periods, breaches] = await Promise.all(
    ["periods", "breaches"].map((list) => getAll(`${area.path}/compliance/${list}`, { ...span })),
  );
  return h(
    "div",
    { class: "return" },
    h("h1", {}, `Return for ${dateWithYear(span.from)} to ${dateWithYear(span.to)}`),
    quiet(`${area.name ?? area.id}, as recorded on ${dateWithYear(area.status.today)}.`),
    controls(context, span),
    totals(periods, breaches),
    card("Breaches", breachesTable(context, breaches)),
    card("Periods", periodsTable(context, periods)),
  );
}
