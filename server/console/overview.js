// What needs attention in an area today.
import { get, getAll } from "./api.js";
import { standingBadge } from "./compliance.js";
import { badge, card, go, h, later, link, quiet, table, titleRow } from "./dom.js";
import { shortfalls, staleNotice } from "./findings.js";
import { addDays, clock, counted, dayName, driverOf, isVisit, longDayName, stopName } from "./format.js";
import { jobNotices, latestJob } from "./job.js";
import { colourOf, toursMap } from "./map.js";
import { mayPlan, samplersOf } from "./names.js";
import { requestsCard } from "./requests.js";
import { nothingPublished, waysOf } from "./roster.js";

const [MOST_SITES, REFRESH_MS, DAYS_AHEAD] = [8, 60000, 6];

/** @param {Area} area @param {Tour} tour @param {Map<string, string>} outcomes @param {string} colour */
function progressOf(area, tour, outcomes, colour) {
  const visits = [...new Map(tour.stops.filter(isVisit).map((stop) => [stop.id, stop])).values()];
  const [done, missed] = ["done", "missed"].map(
    (outcome) => visits.filter((stop) => outcomes.get(stop.id) === outcome).length,
  );
  const next = visits.find((stop) => !outcomes.has(stop.id));
  return h(
    "div",
    { class: "tour", style: { "--colour": colour } },
    h(
      "p",
      {},
      link({ area: area.id, view: "day", date: tour.date, sampler: tour.sampler }, driverOf(tour)),
      h("span", {}, `${done} of ${visits.length} done`, missed > 0 && `, ⚠ ${missed} missed`),
    ),
    h("progress", { class: "thin", max: visits.length, value: done + missed, "aria-hidden": "true" }),
    h(
      "div",
      { class: "quiet" },
      next && `Next: ${clock(next.start_s)} ${stopName(next)}. `,
      `Home at ${clock(tour.return_s)}.`,
    ),
  );
}

/** @param {Area} area */
async function riskOf(area) {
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
export async function overviewView(context) {
  const { area, me, query, signal } = context;
  const { today, published_until: until } = area.status;
  if (!area.status.roster_id) return nothingPublished(context, await latestJob(context));
  /** @type {[Job | undefined, Roster, Sampler[], Visit[]]} */
  const [job, roster, samplers, reports] = await Promise.all([
    latestJob(context),
    get(`${area.path}/roster`, { from: today, to: addDays(today, DAYS_AHEAD) }),
    samplersOf(context),
    getAll(`${area.path}/visits`, { date: today }),
  ]);
  const date = roster.tours[0]?.date ?? today;
  const tours = roster.tours.filter((tour) => tour.date === date);
  const outcomes = new Map(date === today ? reports.map((visit) => [visit.location, visit.outcome]) : []);
  const indexOf = (/** @type {string} */ id) => samplers.findIndex((sampler) => sampler.id === id);
  const timer = setInterval(() => document.hidden || document.querySelector("dialog") || go(query, true), REFRESH_MS);
  signal.addEventListener("abort", () => clearInterval(timer));
  return [
    titleRow([
      h("h1", {}, longDayName(today)),
      until ? badge("good", `✓ Published to ${dayName(until)}`) : badge("bad", "⚠ The published days have ended"),
    ]),
    jobNotices(context, job),
    staleNotice(context),
    shortfalls(
      context,
      roster.shortfalls.filter((one) => one.to >= today),
    ),
    card(
      date === today ? "Today's tours" : `No tours today. The next are on ${dayName(date)}`,
      tours.length
        ? h(
            "div",
            { class: "pair wide" },
            toursMap(context, tours, tours, indexOf, await waysOf(context, roster, date)),
            h(
              "div",
              { class: "timelines" },
              tours.map((tour) => progressOf(area, tour, outcomes, colourOf(indexOf(tour.sampler)))),
            ),
          )
        : quiet("Nobody has a tour in the coming week."),
    ),
    h(
      "div",
      { class: mayPlan(me) && "pair" },
      mayPlan(me) && card("Sites at risk", later(riskOf(area))),
      requestsCard(context),
    ),
  ];
}
