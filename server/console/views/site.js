// One site's planned visits against its deadlines, and its history.
import { get, getAll } from "../base/api.js";
import { addDays, daysBetween, lastDateOf } from "../base/dates.js";
import { h } from "../base/dom.js";
import { clockTime, counted, dayName, duration } from "../base/format.js";
import { nameOf, positionName, ruleName, samplerNameOf } from "../base/names.js";
import { link } from "../base/navigation.js";
import { card, table } from "../widgets/layout.js";
import { siteHistoryCard } from "../widgets/site_history.js";

/** @typedef {{ tour: Tour, due: string | null }} PlannedVisit */

/** @param {Roster} roster @param {PlannedVisit[]} visits */
function deadlineStrip(roster, visits) {
  /** @param {string} date */
  function placeOf(date) {
    const days = Math.max(daysBetween(roster.start_date, date) + 0.5, 0);
    return { left: `${100 * Math.min(days / roster.days, 1)}%` };
  }
  /** @param {PlannedVisit} visit */
  function symbols({ tour, due }) {
    const isLate = due && tour.date > due;
    const symbol = isLate ? "✕" : "●";
    return [
      due && h("span", { class: "due", style: placeOf(due), title: `Due ${dayName(due)}` }, "▼"),
      h("span", { class: isLate ? "late" : "", style: placeOf(tour.date), title: dayName(tour.date) }, symbol),
    ];
  }
  const first = h("span", {}, dayName(roster.start_date));
  const last = h("span", {}, dayName(lastDateOf(roster)));
  return h(
    "div",
    { "aria-hidden": "true" },
    h("div", { class: "track deadlines" }, visits.map(symbols)),
    h("p", { class: "quiet ends" }, first, "● visit ▼ due ✕ late", last),
  );
}

/** @param {PlannedVisit} visit */
function marginText({ tour, due }) {
  if (!due) return null;
  const spareDays = daysBetween(tour.date, due);
  if (spareDays < 0) return `⚠ ${counted(-spareDays, "day")} late`;
  return spareDays > 0 ? `${counted(spareDays, "day")} early` : "on the day";
}

/**
 * Unknown if it hangs on a visit that is not in this roster.
 * @param {Compliance} compliance
 * @param {Roster} roster
 */
function firstDeadline({ last_visit: last, next_planned: next, next_due: due }, roster) {
  const wasVisitedSinceStart = last && last >= roster.start_date;
  const isPlannedBeforeStart = next && next < roster.start_date;
  return wasVisitedSinceStart || isPlannedBeforeStart ? null : due;
}

/**
 * @param {Site} site
 * @param {Roster} roster with the site's tours alone
 * @param {Compliance} compliance
 * @returns {PlannedVisit[]}
 */
function plannedVisits(site, roster, compliance) {
  return roster.tours.map((tour, index) => {
    if (index === 0) return { tour, due: firstDeadline(compliance, roster) };
    return { tour, due: site.max_gap_days ? addDays(roster.tours[index - 1].date, site.max_gap_days) : null };
  });
}

/** @param {AreaContext} context @param {Site} site @param {string} rosterId */
async function plannedCard({ area, query }, site, rosterId) {
  /** @type {Roster} */
  const roster = await get(`v1/rosters/${encodeURIComponent(rosterId)}`, { location: query.id });
  const compliance = await get(`${area.path}/compliance`, { location: site.id });
  const visits = plannedVisits(site, roster, compliance.items[0]);
  const rows = visits.map((visit) => {
    const { date, sampler, stops } = visit.tour;
    const stop = stops.find((one) => one.id === String(site.id));
    return [
      link({ area: area.id, roster: query.roster, date, sampler }, dayName(date)),
      clockTime(stop?.start_s ?? 0),
      samplerNameOf(visit.tour),
      dayName(visit.due),
      marginText(visit),
    ];
  });
  return card(
    "Planned visits",
    deadlineStrip(roster, visits),
    table(["Day", "Time", "Sampler", "Deadline", "Margin"], rows),
  );
}

/** @param {AreaContext} context */
export async function siteView(context) {
  const { area } = context;
  const { id = "", roster: rosterId = area.status.roster_id } = context.query;
  /** @type {Site} */
  const site = await get(`${area.path}/locations/${encodeURIComponent(id)}`);
  const reports = await getAll(`${area.path}/visits`, { location: id });
  const facts = [
    site.name && id,
    `Visits: ${ruleName(site)}`,
    `${duration(site.service_s ?? 0)} on site`,
    positionName(site.position),
  ];
  const edit = link({ area: area.id, view: "item", kind: "locations", id }, "Edit this site");
  return [
    h("h1", {}, nameOf(site)),
    h("p", {}, facts.filter(Boolean).join(" · "), " ", edit),
    rosterId && (await plannedCard(context, site, rosterId)),
    siteHistoryCard(context, reports),
  ];
}
