// What needs attention in an area today.
import { get, getAll } from "../base/api.js";
import { addDays } from "../base/dates.js";
import { h } from "../base/dom.js";
import { clockTime, counted, dayName, longDayName } from "../base/format.js";
import { latestJob } from "../base/jobs.js";
import { samplerNameOf, stopName } from "../base/names.js";
import { link, replaceView } from "../base/navigation.js";
import { fetchRoadLines } from "../base/rosters.js";
import { fetchSamplers } from "../base/samplers.js";
import { mayPlan } from "../base/session.js";
import { distinctVisits } from "../base/visits.js";
import { colourStyle } from "../widgets/colours.js";
import { jobNotices, nothingPublished } from "../widgets/job_notices.js";
import { badge, card, quiet, table, titleRow, whenLoaded } from "../widgets/layout.js";
import { openRequestsCard } from "../widgets/open_requests.js";
import { shortfallsCard } from "../widgets/roster_findings.js";
import { staleNotice } from "../widgets/stale_notice.js";
import { standingBadge } from "../widgets/standing.js";
import { toursMap } from "../widgets/tours_map.js";

const MOST_SITES = 8;
const REFRESH_MS = 60000;
const DAYS_AHEAD = 6;

/**
 * @param {Area} area
 * @param {Tour} tour
 * @param {Map<string, string>} outcomes by site
 * @param {Sampler[]} samplers
 */
function tourProgress(area, tour, outcomes, samplers) {
  const visits = distinctVisits(tour);
  const done = visits.filter((stop) => ["done", "void"].includes(outcomes.get(stop.id) ?? "")).length;
  const missed = visits.filter((stop) => outcomes.get(stop.id) === "missed").length;
  const next = visits.find((stop) => !outcomes.has(stop.id));
  const nextText = next && `Next: ${clockTime(next.start_s)} ${stopName(next)}. `;
  const sheet = link({ area: area.id, view: "day", date: tour.date, sampler: tour.sampler }, samplerNameOf(tour));
  return h(
    "div",
    { class: "tour", style: colourStyle(samplers, tour) },
    h("p", {}, sheet, h("span", {}, `${done} of ${visits.length} done`, missed > 0 && `, ⚠ ${missed} missed`)),
    h("progress", { class: "thin", max: visits.length, value: done + missed, "aria-hidden": "true" }),
    h("div", { class: "quiet" }, nextText, `Home at ${clockTime(tour.return_s)}.`),
  );
}

/**
 * The tours of today, or else of the next day that has any.
 * @param {AreaContext} context
 * @param {Roster} roster
 * @param {Sampler[]} samplers
 * @param {Visit[]} reports of today
 */
async function toursCard(context, roster, samplers, reports) {
  const { area } = context;
  if (!roster.tours.length) return card("Today's tours", quiet("Nobody has a tour in the coming week."));
  const { date } = roster.tours[0];
  const isToday = date === area.status.today;
  const tours = roster.tours.filter((tour) => tour.date === date);
  const outcomes = new Map(isToday ? reports.map((visit) => [visit.location, visit.outcome]) : []);
  const map = toursMap(context, tours, tours, samplers, await fetchRoadLines(context, roster, date));
  const progress = tours.map((tour) => tourProgress(area, tour, outcomes, samplers));
  return card(
    isToday ? "Today's tours" : `No tours today. The next are on ${dayName(date)}`,
    h("div", { class: "pair wide" }, map, h("div", { class: "timelines" }, progress)),
  );
}

/** @param {Area} area @param {Tour[]} tours of yesterday, that are not all home @param {Sampler[]} samplers */
async function overnightCard(area, tours, samplers) {
  if (!tours.length) return null;
  /** @type {Visit[]} */
  const reports = await getAll(`${area.path}/visits`, { date: tours[0].date });
  const outcomes = new Map(reports.map((visit) => [visit.location, visit.outcome]));
  const progress = tours.map((tour) => tourProgress(area, tour, outcomes, samplers));
  return card("Still out from last night", h("div", { class: "timelines" }, progress));
}

/** @param {AreaContext} context */
function refreshWhileShown({ query, signal }) {
  const timer = setInterval(() => {
    if (!document.hidden && !document.querySelector("dialog")) replaceView(query);
  }, REFRESH_MS);
  signal.addEventListener("abort", () => clearInterval(timer));
}

/** @param {Area} area */
async function sitesAtRisk(area) {
  const pages = await Promise.all(
    ["overdue", "at_risk"].map((standing) => get(`${area.path}/compliance`, { standing, limit: String(MOST_SITES) })),
  );
  /** @type {Compliance[]} */
  const sites = pages.flatMap((page) => page.items).slice(0, MOST_SITES);
  const [overdue, atRisk] = pages.map((page) => page.totals.locations);
  if (!sites.length) return quiet("No site is overdue, and each has its next visit planned in time.");
  return [
    h(
      "p",
      {},
      link({ area: area.id, view: "compliance", standing: "overdue" }, `${counted(overdue, "site")} overdue`),
      " and ",
      link({ area: area.id, view: "compliance", standing: "at_risk" }, `${atRisk} at risk`),
      ", with nothing planned in time.",
    ),
    table(
      ["Site", "Standing", "Due", "Planned"],
      sites.map((site) => [
        link({ area: area.id, view: "location", id: site.location }, site.name ?? site.location),
        standingBadge(site),
        dayName(site.next_due),
        dayName(site.next_planned),
      ]),
    ),
  ];
}

/** @param {AreaContext} context */
export async function todayView(context) {
  const { area, me } = context;
  const { today, published_until: until } = area.status;
  if (!area.status.roster_id) return nothingPublished(context, await latestJob(context));
  /** @type {[Job | undefined, Roster, Sampler[], Visit[]]} */
  const [job, roster, samplers, reports] = await Promise.all([
    latestJob(context),
    get(`${area.path}/roster`, { to: addDays(today, DAYS_AHEAD) }),
    fetchSamplers(context),
    getAll(`${area.path}/visits`, { date: today }),
  ]);
  refreshWhileShown(context);
  const overnight = roster.tours.filter((tour) => tour.date < today);
  const coming = roster.tours.filter((tour) => tour.date >= today);
  const comingShortfalls = roster.shortfalls.filter((one) => one.to >= today);
  return [
    titleRow([
      h("h1", {}, longDayName(today)),
      until ? badge("good", `✓ Published to ${dayName(until)}`) : badge("bad", "⚠ The published days have ended"),
    ]),
    jobNotices(context, job),
    staleNotice(context),
    shortfallsCard(context, comingShortfalls),
    await overnightCard(area, overnight, samplers),
    await toursCard(context, { ...roster, tours: coming }, samplers, reports),
    h(
      "div",
      { class: mayPlan(me) && "pair" },
      mayPlan(me) && card("Sites at risk", whenLoaded(sitesAtRisk(area))),
      openRequestsCard(context),
    ),
  ];
}
