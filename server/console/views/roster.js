// A roster: a draft by its id, or the published one. Only the fortnight in view is fetched.
import { ApiError, get, getAll, send } from "../base/api.js";
import { addDays, weekday } from "../base/dates.js";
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
import { badge, card, figures, notice, quiet, titleRow, whenLoaded } from "../widgets/layout.js";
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
    throw error instanceof ApiError && error.status === 409
      ? new Error("The area has changed since this draft was planned. Re-plan, and publish that.")
      : error;
  });
  go({ area: area.id, view: "roster" });
}

/**
 * The fortnight that holds the day asked for, or else the next day with a tour.
 * @param {AreaContext} context
 */
async function loadFortnight(context) {
  const {
    query,
    area: {
      status: { today },
    },
  } = context;
  /** @type {Roster} */
  const head = await get(rosterPath(context), { date: DATE_WITHOUT_TOURS });
  const last =
    (head.id === context.area.status.roster_id && context.area.status.published_until) ||
    addDays(head.start_date, head.days - 1);
  const wanted = query.date ?? (today > last || today < head.start_date ? head.start_date : today);
  const firstMonday = addDays(head.start_date, -weekday(head.start_date));
  let from = firstMonday;
  while (wanted < from || wanted >= addDays(from, DAYS_SHOWN))
    from = addDays(from, wanted < from ? -DAYS_SHOWN : DAYS_SHOWN);
  const dates = Array.from({ length: DAYS_SHOWN }, (_, day) => addDays(from, day));
  /** @type {Roster} */
  const roster = await get(rosterPath(context), { from, to: dates[DAYS_SHOWN - 1] });
  return { roster, dates, last, date: query.date ?? roster.tours.find((tour) => tour.date >= wanted)?.date ?? wanted };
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

/** @param {AreaContext} context */
export async function rosterView(context) {
  const { area, me } = context;
  const job = await latestJob(context);
  if (!context.query.roster && !area.status.roster_id) return nothingPublished(context, job);
  const [{ roster, dates, date, last }, samplers] = await Promise.all([loadFortnight(context), fetchSamplers(context)]);
  const isPublished = roster.id === area.status.roster_id;
  const mayMove = isPublished && mayPlan(me);
  const [state, disruptions, pins, ways] = await Promise.all([
    stateOf(context, roster),
    mayPlan(me) ? getAll(`${area.path}/disruptions`, { from: dates[0] }) : [],
    mayMove ? getAll(`${area.path}/pins`) : [],
    fetchRoadLines(context, roster, date),
  ]);
  const query = { ...context.query, view: "roster", date, done: undefined };
  const tours = roster.tours.filter(
    (tour) => tour.date === date && [tour.sampler, undefined].includes(context.query.sampler),
  );
  const indexOf = (/** @type {string} */ id) => samplers.findIndex((sampler) => sampler.id === id);
  return [
    titleRow(
      [
        h("h1", {}, `Roster, ${spanName({ from: roster.start_date, to: last })}`),
        badge(isPublished ? "good" : "plain", state),
      ],
      mayPlan(me) && [
        button("Re-plan", () => startPlan(area.id)),
        state === "Draft" && button("Publish", () => publish(area, roster.id), { class: "primary" }),
      ],
    ),
    jobNotices(context, job),
    isPublished && staleNotice(context),
    summaryOf(context, roster),
    shortfallsCard(context, roster.shortfalls),
    changesCards(
      context,
      roster,
      nameLookup(samplers),
      job?.roster_id === roster.id && !isPublished ? job.comparison : undefined,
      state === "Draft",
    ),
    h(
      "section",
      { class: "card" },
      titleRow(
        h("h2", {}, longDayName(date)),
        context.query.sampler && link({ ...query, sampler: undefined }, "Everyone", { class: "button" }),
        dateStepLink(query, "day-before", "‹ Day", -1),
        dateStepLink(query, "day-after", "Day ›", 1),
      ),
      h(
        "div",
        { class: "pair wide" },
        toursMap(context, tours, roster.tours, indexOf, ways),
        timelines(query, tours, indexOf),
      ),
    ),
    h(
      "section",
      { class: "card" },
      titleRow(
        h("h2", {}, `Hours, ${dayName(dates[0])} to ${dayName(dates[DAYS_SHOWN - 1])}`),
        dateStepLink(query, "weeks-before", "‹ Fortnight", -DAYS_SHOWN),
        dateStepLink(query, "weeks-after", "Fortnight ›", DAYS_SHOWN),
      ),
      context.query.done && notice("good", context.query.done),
      mayMove && date >= area.status.today && movableVisits({ ...context, query }, samplers, tours, pins),
      hoursGrid(query, { dates, samplers, tours: roster.tours, disruptions, holidays: area.closed_dates ?? [] }),
      quiet(
        "Darker is nearer to the sampler's limit. Choose a day or a cell to see it on the map; arrow keys move between them.",
      ),
    ),
    pins.length > 0 && whenLoaded(pinsCard({ ...context, query }, samplers, pins)),
    h("div", { class: mayMove && "pair" }, hoursCard(context, roster), mayMove && whatIfCard(context, samplers)),
    card(
      "Download the whole roster",
      h(
        "div",
        { class: "row" },
        DOWNLOADS.map(([format, label]) =>
          button(label, () => download(rosterPath(context), { format }, `${area.id} ${roster.start_date}.${format}`)),
        ),
      ),
    ),
  ];
}
