// Whether each site has been visited as often as it must be.
import { getAll } from "../base/api.js";
import { checkDateOrder } from "../base/dates.js";
import { h } from "../base/dom.js";
import { download } from "../base/download.js";
import { counted, dayName } from "../base/format.js";
import { go, link } from "../base/navigation.js";
import { button, field, form, select } from "../widgets/controls.js";
import { card, figures, quiet, table } from "../widgets/layout.js";
import { pageLinks } from "../widgets/paging.js";
import { standingBadge, STANDINGS } from "../widgets/standing.js";

const PAGE = 100;
/** @param {string | null} date */
const full = (date) => dayName(date, { dateStyle: "medium" });

/**
 * Each column's heading, what it sorts by, and its cell.
 * @type {Record<string, [string, (site: Compliance) => string | number, ((site: Compliance) => Child)?]>}
 */
const COLUMNS = {
  location: ["Site", (site) => site.location],
  name: ["Name", (site) => site.name ?? ""],
  standing: [
    "Standing",
    (site) => (site.standing ? Object.keys(STANDINGS).indexOf(site.standing) : 9),
    (site) => [
      standingBadge(site),
      site.duties?.filter((duty) => duty.standing && duty.standing !== "on_time").map((duty) => ` ${duty.duty}`),
    ],
  ],
  last_visit: ["Last visit", (site) => site.last_visit ?? "", (site) => full(site.last_visit)],
  next_due: ["Next due", (site) => site.next_due ?? "9999", (site) => full(site.next_due)],
  next_planned: ["Next planned", (site) => site.next_planned ?? "9999", (site) => full(site.next_planned)],
  gaps_missed: ["Gaps missed", (site) => -site.gaps_missed, (site) => site.gaps_missed],
  days_overdue: [
    "Days overdue",
    (site) => -site.days_overdue,
    (site) => [site.days_overdue, site.days_excused > 0 && ` (${site.days_excused} excused)`],
  ],
};

/** @param {Query} query @param {Compliance[]} all */
function sitesTable(query, all) {
  const sort = Object.hasOwn(COLUMNS, query.sort ?? "") ? String(query.sort) : "standing";
  const [key, sign, first] = [COLUMNS[sort][1], query.reverse ? -1 : 1, Number(query.cursor ?? 0)];
  const { compare } = new Intl.Collator("en", { numeric: true });
  const sites = all
    .filter((site) => [site.standing, undefined].includes(query.standing))
    .filter((site) => `${site.location} ${site.name ?? ""}`.toLowerCase().includes(query.find?.toLowerCase() ?? ""))
    .sort(
      (a, b) =>
        sign * (typeof key(a) === "number" ? Number(key(a)) - Number(key(b)) : compare(String(key(a)), String(key(b)))),
    );
  return [
    quiet(`${counted(sites.length, "site")}. A heading sorts by its column.`),
    table(
      Object.entries(COLUMNS).map(([name, [heading]]) =>
        link(
          { ...query, cursor: undefined, sort: name, reverse: name === sort && !query.reverse ? "true" : undefined },
          [heading, name === sort && (query.reverse ? " ▲" : " ▼")],
          { id: `sort-${name}`, "aria-label": `Sort by ${heading}` },
        ),
      ),
      sites
        .slice(first, first + PAGE)
        .map((site) =>
          Object.entries(COLUMNS).map(([name, [, value, cell = value]]) =>
            name === "location" && !site.removed
              ? link({ area: query.area, view: "location", id: site.location }, site.location)
              : cell(site),
          ),
        ),
    ),
    pageLinks(query, first + PAGE < sites.length ? String(first + PAGE) : null),
  ];
}

/** @param {AreaContext} context */
export async function complianceView({ area, query }) {
  const span = { from: query.from, to: query.to };
  /** @type {Compliance[]} */
  const sites = await getAll(`${area.path}/compliance`, span);
  const count = (/** @type {(site: Compliance) => unknown} */ of) =>
    sites.reduce((sum, site) => sum + Number(of(site)), 0);
  /**
   * @param {string} label
   * @param {string} list
   * @param {string} format
   * @param {Query} more
   */
  const file = (label, list, format, more = {}) =>
    button(label, () =>
      download(
        `${area.path}/${list}`,
        { ...span, ...more, format },
        `${area.id} ${list} ${area.status.today}.${format}`,
      ),
    );
  return [
    h("h1", {}, "Compliance"),
    figures([
      ["Sites with no gap missed", `${count((site) => !site.gaps_missed)} of ${sites.length}`],
      ["Overdue now", count((site) => site.standing === "overdue")],
      ["At risk", count((site) => site.standing === "at_risk")],
      ["Gaps missed", count((site) => site.gaps_missed)],
      ["Visits done", count((site) => site.visits_done)],
      ["Visits missed", count((site) => site.visits_missed)],
    ]),
    card(
      "Download, for the dates and standing chosen below",
      h(
        "div",
        { class: "row" },
        file("Report (Excel)", "compliance", "xlsx", { standing: query.standing }),
        file("Report (CSV)", "compliance", "csv", { standing: query.standing }),
        file("Every visit (Excel)", "visits", "xlsx", { unreported: "true" }),
        file("Every visit (CSV)", "visits", "csv", { unreported: "true" }),
      ),
    ),
    card(
      "Each site",
      form(
        "Show",
        (values) => {
          checkDateOrder(values.from, values.to);
          go({ ...query, cursor: undefined, ...values });
        },
        field(
          "Standing",
          select(
            [
              ["", "Any"],
              ...Object.entries(STANDINGS).map(
                ([name, [, label]]) => /** @type {[string, string]} */ ([name, label.replace(/^\W+/, "")]),
              ),
            ],
            { name: "standing" },
            query.standing,
          ),
        ),
        field("Id or name contains", h("input", { name: "find", type: "search", value: query.find })),
        [
          ["From", "from"],
          ["To", "to"],
        ].map(([label, name]) => field(label, h("input", { name, type: "date", value: query[name] }))),
      ),
      sitesTable(query, sites),
    ),
  ];
}
