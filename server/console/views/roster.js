// A roster: a draft by its id, or the published one. Only the fortnight in view is fetched.
import { get, getAll, hasStatus, send } from "../base/api.js";
import { addDays, datesFrom, daysBetween, isWithin, lastDateOf, weekday } from "../base/dates.js";
import { h } from "../base/dom.js";
import { download } from "../base/download.js";
import { dayName, duration, longDayName, spanName } from "../base/format.js";
import { latestJob, startPlan } from "../base/jobs.js";
import { nameLookup } from "../base/names.js";
import { go, link } from "../base/navigation.js";
import { DATE_WITHOUT_TOURS, fetchRoadLines, rosterPath } from "../base/rosters.js";
import { fetchSamplers } from "../base/samplers.js";
import { mayPlan } from "../base/session.js";
import { inPlainWords } from "../base/wording.js";
import { button } from "../widgets/controls.js";
import { hoursCard } from "../widgets/hours_card.js";
import { hoursGrid } from "../widgets/hours_grid.js";
import { jobNotices, nothingPublished } from "../widgets/job_notices.js";
import { badge, card, figures, notice, quiet, row, titleRow, whenLoaded } from "../widgets/layout.js";
import { movableVisits } from "../widgets/move_visit.js";
import { dateStepLink } from "../widgets/paging.js";
import { pinsCard } from "../widgets/pins_card.js";
import { changesCards, shortfallsCard } from "../widgets/roster_findings.js";
import { staleNotice } from "../widgets/stale_notice.js";
import { timelines } from "../widgets/timeline.js";
import { toursMap } from "../widgets/tours_map.js";
import { whatIfCard } from "../widgets/what_if_card.js";

const DAYS_SHOWN = 14;
const DOWNLOADS = [
  ["xlsx", "Excel"],
  ["csv", "CSV"],
  ["ics", "Calendar"],
  ["geojson", "GeoJSON"],
  ["json", "JSON"],
];

/** @param {Area} area @param {string} id */
async function publish(area, id) {
  await send("POST", `${area.path}/publish`, { roster_id: id }).catch((error) => {
    if (!hasStatus(error, 409)) throw error;
    throw new Error("The area has changed since this draft was planned. Re-plan, and publish that.");
  });
  go({ area: area.id, view: "roster" });
}

/**
 * Fortnights are counted from the Monday of the roster's first week.
 * @param {Roster} roster
 * @param {string} date
 */
function fortnightHolding(roster, date) {
  const firstMonday = addDays(roster.start_date, -weekday(roster.start_date));
  const fortnights = Math.floor(daysBetween(firstMonday, date) / DAYS_SHOWN);
  return datesFrom(addDays(firstMonday, fortnights * DAYS_SHOWN), DAYS_SHOWN);
}

/**
 * The fortnight that holds the day asked for, or else the next day with a tour.
 * @param {AreaContext} context
 */
async function fetchFortnight(context) {
  const { query } = context;
  const { today, roster_id: publishedId, published_until: publishedUntil } = context.area.status;
  /** @type {Roster} */
  const head = await get(rosterPath(context), { date: DATE_WITHOUT_TOURS });
  const last = head.id === publishedId && publishedUntil ? publishedUntil : lastDateOf(head);
  const span = { from: head.start_date, to: last };
  const wanted = query.date ?? (isWithin(span, today) ? today : span.from);
  const dates = fortnightHolding(head, wanted);
  /** @type {Roster} */
  const roster = await get(rosterPath(context), { from: dates[0], to: dates[DAYS_SHOWN - 1] });
  const nextWithTour = roster.tours.find((tour) => tour.date >= wanted)?.date;
  return { roster, span, dates, date: query.date ?? nextWithTour ?? wanted };
}

/** @param {AreaContext} context @param {Roster} roster @returns {Promise<string>} */
async function stateOf({ area, query }, roster) {
  if (roster.id === area.status.roster_id) return "✓ Published";
  if (query.trial) return "Trial";
  const { items } = await get(`${area.path}/publications`, { limit: "1000" });
  return items.some((/** @type {Publication} */ one) => one.roster_id === roster.id) ? "Published earlier" : "Draft";
}

/** @param {AreaContext} context @param {Roster} roster */
const summaryOf = ({ me }, { summary, travel, warnings, parts }) => [
  figures([
    [parts ? "Visits in the latest plan" : "Visits", summary.visits.toLocaleString("en-GB")],
    ["Tours", summary.tours.toLocaleString("en-GB")],
    ["Working time", duration(summary.total_s)],
    ["Of that, driving", duration(summary.travel_s)],
    ["Shortfall", summary.shortfall ? `⚠ ${summary.shortfall.toLocaleString("en-GB")}` : "None"],
  ]),
  travel?.model === "geodesic" &&
    !me.map &&
    quiet(
      "Driving times are straight-line estimates. For real ones, your administrator starts Roundsman with a map (--map).",
    ),
  warnings?.map((warning) => notice("plain", inPlainWords(warning))),
];

/** @param {AreaContext} context @param {Roster} roster */
function downloadsCard(context, roster) {
  const buttons = DOWNLOADS.map(([format, label]) => {
    const name = `${context.area.id} ${roster.start_date}.${format}`;
    return button(label, () => download(rosterPath(context), { format }, name));
  });
  return card("Download the whole roster", row(buttons));
}

/** @param {Query} query @param {string} date @param {Child[]} children */
function dayCard(query, date, ...children) {
  const title = titleRow(
    h("h2", {}, longDayName(date)),
    query.sampler && link({ ...query, sampler: undefined }, "Everyone", { class: "button" }),
    dateStepLink(query, "day-before", "‹ Day", -1),
    dateStepLink(query, "day-after", "Day ›", 1),
  );
  return h("section", { class: "card" }, title, h("div", { class: "pair wide" }, children));
}

/** @param {Query} query @param {string[]} dates @param {Child[]} children */
function fortnightCard(query, dates, ...children) {
  const title = titleRow(
    h("h2", {}, `Hours, ${dayName(dates[0])} to ${dayName(dates[DAYS_SHOWN - 1])}`),
    dateStepLink(query, "weeks-before", "‹ Fortnight", -DAYS_SHOWN),
    dateStepLink(query, "weeks-after", "Fortnight ›", DAYS_SHOWN),
  );
  const legend = quiet(
    "Darker is nearer to the sampler's limit. Choose a day or a cell to see it on the map; arrow keys move between them.",
  );
  return h("section", { class: "card" }, title, children, legend);
}

/** @param {AreaContext} context */
export async function rosterView(context) {
  const { area, me } = context;
  const job = await latestJob(context);
  if (!context.query.roster && !area.status.roster_id) return nothingPublished(context, job);
  const [fortnight, samplers] = await Promise.all([fetchFortnight(context), fetchSamplers(context)]);
  const { roster, span, dates, date } = fortnight;
  const isPublished = roster.id === area.status.roster_id;
  const mayMove = isPublished && mayPlan(me);
  const [state, disruptions, pins, roadLines] = await Promise.all([
    stateOf(context, roster),
    mayPlan(me) ? getAll(`${area.path}/disruptions`, { from: dates[0] }) : [],
    mayMove ? getAll(`${area.path}/pins`) : [],
    fetchRoadLines(context, roster, date),
  ]);
  const isDraft = state === "Draft";
  const comparison = job?.roster_id === roster.id && !isPublished ? job.comparison : undefined;
  const { sampler, done } = context.query;
  const tours = roster.tours.filter(
    (tour) => tour.date === date && (sampler === undefined || tour.sampler === sampler),
  );
  const query = { ...context.query, view: "roster", date, done: undefined };
  return [
    titleRow(
      [h("h1", {}, `Roster, ${spanName(span)}`), badge(isPublished ? "good" : "plain", state)],
      mayPlan(me) && [
        button("Re-plan", () => startPlan(area.id)),
        isDraft && button("Publish", () => publish(area, roster.id), { class: "primary" }),
      ],
    ),
    jobNotices(context, job),
    isPublished && staleNotice(context),
    summaryOf(context, roster),
    shortfallsCard(context, roster.shortfalls),
    changesCards(context, roster, nameLookup(samplers), comparison, isDraft),
    dayCard(
      query,
      date,
      toursMap(context, tours, roster.tours, samplers, roadLines),
      timelines(query, tours, samplers),
    ),
    fortnightCard(
      query,
      dates,
      done && notice("good", done),
      mayMove && date >= area.status.today && movableVisits({ ...context, query }, samplers, tours, pins),
      hoursGrid(query, { dates, samplers, tours: roster.tours, disruptions, holidays: area.closed_dates ?? [] }),
    ),
    pins.length > 0 && whenLoaded(pinsCard({ ...context, query }, samplers, pins)),
    h("div", { class: mayMove && "pair" }, hoursCard(context, roster), mayMove && whatIfCard(context, samplers)),
    downloadsCard(context, roster),
  ];
}
