// Whether each site has been visited as often as it must be.
import { get } from "./api.js";
import { card, field, figures, form, go, h, link, table } from "./dom.js";
import { sitePicker } from "./events.js";
import { counted, dayName } from "./format.js";

export const PAGE = "100";

/** @param {Query} query @param {string | null} next */
export function pageLinks(query, next) {
  return h(
    "div",
    { class: "row" },
    query.cursor && link({ ...query, cursor: undefined }, "First page", { class: "button" }),
    next && link({ ...query, cursor: next }, "Next page ›", { class: "button" }),
  );
}

/** @param {Compliance} site @param {string} today */
function standing(site, today) {
  const [tone, text] = site.removed
    ? ["plain", "Removed"]
    : site.next_due && site.next_due < today
      ? ["bad", "⚠ Overdue"]
      : site.gaps_missed
        ? ["plain", `Was ${counted(site.days_overdue, "day")} late`]
        : ["good", "✓ On time"];
  return h("span", { class: `badge ${tone}` }, text);
}

/** @param {AreaContext} context */
export async function complianceView({ area, query }) {
  const {
    totals,
    items,
    next_cursor: next,
  } = await get(`${area.path}/compliance`, { from: query.from, to: query.to, cursor: query.cursor, limit: PAGE });
  const full = (/** @type {string | null} */ date) => dayName(date, { dateStyle: "medium" });
  return [
    h("h1", {}, "Compliance"),
    figures([
      ["Sites with no gap missed", `${totals.compliant} of ${totals.locations}`],
      ["Overdue now", totals.overdue_now],
      ["Gaps missed", totals.gaps_missed],
      ["Visits done", totals.visits_done],
      ["Visits missed", totals.visits_missed],
    ]),
    card(
      "Each site",
      h(
        "div",
        { class: "pair" },
        form(
          "Show these dates",
          (values) => go({ area: area.id, view: "compliance", ...values }),
          [
            ["From", "from"],
            ["To", "to"],
          ].map(([label, name]) => field(label, h("input", { name, type: "date", value: query[name] }))),
        ),
        form(
          "Open",
          ({ location }) => go({ area: area.id, view: "location", id: location }),
          sitePicker(area, "sites"),
        ),
      ),
      table(
        ["Site", "Standing", "Last visit", "Next due", "Next planned", "Gaps missed", "Name"],
        items.map((/** @type {Compliance} */ site) => [
          link({ area: area.id, view: "location", id: site.location }, site.location),
          standing(site, area.status.today),
          full(site.last_visit),
          full(site.next_due),
          full(site.next_planned),
          site.gaps_missed,
          site.name,
        ]),
      ),
      pageLinks(query, next),
    ),
  ];
}
