// One site's planned visits against its deadlines, and its history.
import { get, getAll } from "../base/api.js";
import { addDays, daysBetween } from "../base/dates.js";
import { h } from "../base/dom.js";
import { clockTime, counted, dayName, duration } from "../base/format.js";
import { nameOf, positionName, ruleName, samplerNameOf } from "../base/names.js";
import { link } from "../base/navigation.js";
import { card, table } from "../widgets/layout.js";

/** @typedef {{ tour: Tour, due: string | null }} PlannedVisit */

/** @param {Roster} roster @param {PlannedVisit[]} visits */
function strip(roster, visits) {
  /** @param {string} date */
  const share = (date) =>
    `${100 * Math.min(Math.max(daysBetween(roster.start_date, date) + 0.5, 0) / roster.days, 1)}%`;
  return h(
    "div",
    { "aria-hidden": "true" },
    h(
      "div",
      { class: "track deadlines" },
      visits.map(({ tour, due }) => [
        due && h("span", { class: "due", style: { left: share(due) }, title: `Due ${dayName(due)}` }, "▼"),
        h(
          "span",
          { class: due && tour.date > due ? "late" : "", style: { left: share(tour.date) }, title: dayName(tour.date) },
          due && tour.date > due ? "✕" : "●",
        ),
      ]),
    ),
    h(
      "p",
      { class: "quiet ends" },
      h("span", {}, dayName(roster.start_date)),
      "● visit ▼ due ✕ late",
      h("span", {}, dayName(addDays(roster.start_date, roster.days - 1))),
    ),
  );
}

/** @param {PlannedVisit} visit */
function margin({ tour, due }) {
  const spare = due ? daysBetween(tour.date, due) : NaN;
  return spare < 0
    ? `⚠ ${counted(-spare, "day")} late`
    : spare > 0
      ? `${counted(spare, "day")} early`
      : due && "on the day";
}

/** @param {AreaContext} context @param {Site} site @param {Roster} roster */
async function plannedCard({ area, query }, site, roster) {
  /** @type {Compliance} */
  const {
    last_visit: last,
    next_planned: next,
    next_due: nextDue,
  } = (await get(`${area.path}/compliance`, { location: site.id })).items[0];
  // Otherwise the first deadline hangs on a visit that is not in this roster.
  const firstDue = (last ?? "") < roster.start_date && (next ?? "9") >= roster.start_date ? nextDue : null;
  const visits = roster.tours.map((tour, index) => ({
    tour,
    due: index === 0 ? firstDue : site.max_gap_days ? addDays(roster.tours[index - 1].date, site.max_gap_days) : null,
  }));
  return card(
    "Planned visits",
    strip(roster, visits),
    table(
      ["Day", "Time", "Sampler", "Deadline", "Margin"],
      visits.map((visit) => [
        link(
          { area: area.id, roster: query.roster, date: visit.tour.date, sampler: visit.tour.sampler },
          dayName(visit.tour.date),
        ),
        clockTime(visit.tour.stops.find((stop) => stop.id === String(site.id))?.start_s ?? 0),
        samplerNameOf(visit.tour),
        dayName(visit.due),
        margin(visit),
      ]),
    ),
  );
}

/** @param {AreaContext} context */
export async function siteView(context) {
  const {
    area,
    query: { id = "", roster = area.status.roster_id },
  } = context;
  /** @type {Site} */
  const site = await get(`${area.path}/locations/${encodeURIComponent(id)}`);
  const history = await getAll(`${area.path}/visits`, { location: id });
  return [
    h("h1", {}, nameOf(site)),
    h(
      "p",
      {},
      [
        site.name && id,
        `Visits: ${ruleName(site)}`,
        `${duration(site.service_s ?? 0)} on site`,
        positionName(site.position),
      ]
        .filter(Boolean)
        .join(" · "),
      " ",
      link({ area: area.id, view: "item", kind: "locations", id }, "Edit this site"),
    ),
    roster &&
      (await plannedCard(context, site, await get(`v1/rosters/${encodeURIComponent(roster)}`, { location: id }))),
    card(
      "History",
      history.length
        ? table(
            ["Date", "Sampler", "Outcome", "Note"],
            history
              .reverse()
              .map((visit) => [
                dayName(visit.date, { dateStyle: "medium" }),
                visit.sampler,
                [visit.outcome, visit.duties && `: ${visit.duties.join(", ")}`],
                visit.note,
              ]),
          )
        : h("p", { class: "quiet" }, "No visit has been reported."),
    ),
  ];
}
