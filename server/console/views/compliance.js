// Whether each site has been visited as often as it must be.
import { getAll } from "../base/api.js";
import { checkDateOrder } from "../base/dates.js";
import { h } from "../base/dom.js";
import { download } from "../base/download.js";
import { go } from "../base/navigation.js";
import { complianceTable } from "../widgets/compliance_table.js";
import { button, field, form, select } from "../widgets/controls.js";
import { card, figures, row } from "../widgets/layout.js";
import { STANDINGS } from "../widgets/standing.js";

/** @param {Compliance[]} sites @param {boolean} hasEnded */
function totals(sites, hasEnded) {
  /** @param {(site: Compliance) => boolean} test */
  const count = (test) => sites.filter(test).length;
  /** @param {(site: Compliance) => number} amount */
  const sum = (amount) => sites.reduce((total, site) => total + amount(site), 0);
  return figures([
    ["Sites with no gap missed", `${count((site) => !site.gaps_missed)} of ${sites.length}`],
    [hasEnded ? "Overdue at the end" : "Overdue now", count((site) => site.standing === "overdue")],
    ["At risk", count((site) => site.standing === "at_risk")],
    ["Gaps missed", sum((site) => site.gaps_missed)],
    ["Visits done", sum((site) => site.visits_done)],
    ["Visits missed", sum((site) => site.visits_missed)],
  ]);
}

/** @param {AreaContext} context */
function downloadsCard({ area, query }) {
  const span = { from: query.from, to: query.to };
  /**
   * @param {string} label
   * @param {string} list
   * @param {string} format
   * @param {Query} filter
   */
  function downloadButton(label, list, format, filter) {
    const period = [query.from, "to", query.to ?? area.status.today].filter(Boolean).join(" ");
    const name = `${area.id} ${list} ${period}.${format}`;
    return button(label, () => download(`${area.path}/${list}`, { ...span, ...filter, format }, name));
  }
  return card(
    "Download, for the dates and standing chosen below",
    row(
      downloadButton("Report (Excel)", "compliance", "xlsx", { standing: query.standing }),
      downloadButton("Report (CSV)", "compliance", "csv", { standing: query.standing }),
      downloadButton("Every visit (Excel)", "visits", "xlsx", { unreported: "true" }),
      downloadButton("Every visit (CSV)", "visits", "csv", { unreported: "true" }),
    ),
  );
}

/** @param {Query} query */
function filterForm(query) {
  /** @param {Record<string, string>} values */
  function show(values) {
    checkDateOrder(values.from, values.to);
    go({ ...query, cursor: undefined, ...values });
  }
  const withoutSymbol = (/** @type {string} */ label) => label.replace(/^\W+/, "");
  /** @type {[string, string][]} */
  const standings = Object.entries(STANDINGS).map(([name, [, label]]) => [name, withoutSymbol(label)]);
  return form(
    "Show",
    show,
    field("Standing", select([["", "Any"], ...standings], { name: "standing" }, query.standing)),
    field("Id or name contains", h("input", { name: "find", type: "search", value: query.find })),
    field("From", h("input", { name: "from", type: "date", value: query.from })),
    field("To", h("input", { name: "to", type: "date", value: query.to })),
  );
}

/** @param {AreaContext} context */
export async function complianceView(context) {
  const { area, query } = context;
  /** @type {Compliance[]} */
  const sites = await getAll(`${area.path}/compliance`, { from: query.from, to: query.to });
  return [
    h("h1", {}, "Compliance"),
    totals(sites, Boolean(query.to && query.to < area.status.today)),
    downloadsCard(context),
    card("Each site", filterForm(query), complianceTable(query, sites)),
  ];
}
