// A roster: a draft by its id, or the published one. Only the fortnight in view is fetched.
import { ApiError, download, get, getAll, send } from "./api.js";
import { button, card, figures, go, h, link, notice } from "./dom.js";
import { changes, shortfalls } from "./findings.js";
import { addDays, dayName, duration, longDayName, spanName, weekday } from "./format.js";
import { loadGrid } from "./grid.js";
import { plan } from "./job.js";
import { toursMap } from "./map.js";
import { timelines } from "./timeline.js";

const DAYS_SHOWN = 14;
const DOWNLOADS = [
  ["xlsx", "Excel"],
  ["csv", "CSV"],
  ["ics", "Calendar"],
  ["geojson", "GeoJSON"],
  ["json", "JSON"],
];

/** @param {AreaContext} context */
export function rosterPath({ area, query }) {
  return query.roster && query.roster !== area.status.roster_id
    ? `v1/rosters/${encodeURIComponent(query.roster)}`
    : `${area.path}/roster`;
}

/** @param {AreaContext} context @returns {Promise<Sampler[]>} */
export async function samplersOf({ area }) {
  return (await getAll(`${area.path}/samplers`)).map((sampler) => ({ ...sampler, id: String(sampler.id) }));
}

/** @param {Area} area @param {string} id */
async function publish(area, id) {
  await send("POST", `${area.path}/publish`, { roster_id: id }).catch((error) => {
    throw error instanceof ApiError && error.status === 409
      ? new Error("The area has changed since this draft was planned. Re-plan, and publish that.")
      : error;
  });
  go({ area: area.id });
}

/** @param {AreaContext} context @param {Job | undefined} job the area's latest */
function banners({ area, query }, job) {
  const night = area.status.nightly.last_job;
  const isNewer =
    job?.roster_id &&
    !job.published &&
    ![query.roster, area.status.roster_id].includes(job.roster_id) &&
    (job.comparison?.published_roster_id ?? null) === area.status.roster_id;
  return [
    night?.error && notice("bad", `The last nightly plan failed: ${night.error.message}`),
    job &&
      ["queued", "running"].includes(job.state) &&
      notice("plain", "A plan is being made. ", link({ area: area.id, view: "job", job: job.id }, "Follow it")),
    isNewer &&
      notice(
        "plain",
        "A newer draft is not published. ",
        link({ area: area.id, roster: job.roster_id ?? "" }, "Look at it"),
      ),
  ];
}

/** The fortnight that holds the day asked for, or else the next day with a tour. @param {AreaContext} context */
async function loadFortnight(context) {
  const {
    query,
    area: {
      status: { today },
    },
  } = context;
  /** @type {Roster} */
  const head = await get(rosterPath(context), { date: "1900-01-01" });
  const last = addDays(head.start_date, head.days - 1);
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

/** Each sampler's line along the roads on that day. @param {AreaContext} context @param {Roster} roster @param {string} date */
async function waysOf(context, roster, date) {
  const isOnRoads = context.me.map && ["roads", "osrm"].includes(roster.travel?.model ?? "");
  /** @type {{ properties: { kind: string, sampler: string }, geometry: { coordinates: number[][] } }[]} */
  const features = isOnRoads ? (await get(rosterPath(context), { date, format: "geojson" })).features : [];
  return new Map(features.filter((one) => one.properties.kind === "tour").map((one) => [one.properties.sampler, one.geometry.coordinates]));
}

/** @param {Query} query @param {string} id @param {string} label @param {number} days */
export const stepLink = (query, id, label, days) =>
  link({ ...query, date: addDays(query.date ?? "", days) }, label, { id, class: "button" });

/** @param {AreaContext} context */
export async function rosterView(context) {
  const { area, me } = context;
  const mayPlan = me.role !== "dispatch";
  /** @type {Job | undefined} */
  const job = mayPlan ? (await get("v1/jobs", { area: area.id, limit: "1" })).items[0] : undefined;
  if (!context.query.roster && !area.status.roster_id) {
    return [
      h("h1", {}, "No roster is published"),
      banners(context, job),
      mayPlan && button("Plan", () => plan(area.id), { class: "primary" }),
    ];
  }
  const [{ roster, dates, date, last }, samplers] = await Promise.all([loadFortnight(context), samplersOf(context)]);
  const disruptions = mayPlan ? await getAll(`${area.path}/disruptions`, { from: dates[0] }) : [];
  const query = { ...context.query, date };
  const isDraft = roster.id !== area.status.roster_id;
  const tours = roster.tours.filter(
    (tour) => tour.date === date && [tour.sampler, undefined].includes(context.query.sampler),
  );
  const indexOf = (/** @type {string} */ id) => samplers.findIndex((sampler) => sampler.id === id);
  const { summary } = roster;
  return [
    h(
      "div",
      { class: "row title" },
      h("h1", {}, `Roster, ${spanName({ from: roster.start_date, to: last })}`),
      h("span", { class: `badge ${isDraft ? "plain" : "good"}` }, isDraft ? "Draft" : "✓ Published"),
      mayPlan &&
        h(
          "span",
          { class: "end" },
          button("Re-plan", () => plan(area.id)),
          isDraft && button("Publish", () => publish(area, roster.id), { class: "primary" }),
        ),
    ),
    banners(context, job),
    figures([
      ["Visits", summary.visits.toLocaleString("en-GB")],
      ["Tours", summary.tours.toLocaleString("en-GB")],
      ["Working time", duration(summary.total_s)],
      ["Of that, driving", duration(summary.travel_s)],
      ["Shortfall", summary.shortfall ? `⚠ ${summary.shortfall.toLocaleString("en-GB")}` : "None"],
    ]),
    roster.travel?.model === "geodesic" && !me.map && h("p", { class: "quiet" }, "Driving times are straight-line estimates. For real ones, your administrator starts Roundsman with a map (--map)."),
    roster.warnings?.map((warning) => notice("plain", warning)),
    shortfalls(query, roster),
    changes(query, roster, job?.roster_id === roster.id && isDraft ? job.comparison : undefined, isDraft),
    h(
      "section",
      { class: "card" },
      h(
        "div",
        { class: "row title" },
        h("h2", {}, longDayName(date)),
        h(
          "span",
          { class: "end" },
          context.query.sampler && link({ ...query, sampler: undefined }, "Everyone", { class: "button" }),
          stepLink(query, "day-before", "‹ Day", -1),
          stepLink(query, "day-after", "Day ›", 1),
        ),
      ),
      h(
        "div",
        { class: "pair wide" },
        toursMap(context, tours, roster.tours, indexOf, await waysOf(context, roster, date)),
        timelines(query, tours, indexOf),
      ),
    ),
    h(
      "section",
      { class: "card" },
      h(
        "div",
        { class: "row title" },
        h("h2", {}, `Hours, ${dayName(dates[0])} to ${dayName(dates[DAYS_SHOWN - 1])}`),
        h(
          "span",
          { class: "end" },
          stepLink(query, "weeks-before", "‹ Fortnight", -DAYS_SHOWN),
          stepLink(query, "weeks-after", "Fortnight ›", DAYS_SHOWN),
        ),
      ),
      loadGrid(query, { dates, samplers, tours: roster.tours, disruptions }),
      h(
        "p",
        { class: "quiet" },
        "Darker is nearer to the sampler's limit. Choose a day or a cell to see it on the map; arrow keys move between them.",
      ),
    ),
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
