// One sampler's day, for a phone or for paper, where visits are marked done or missed.
import { get, getAll, send } from "./api.js";
import { button, field, go, h, notice, select } from "./dom.js";
import { clock, counted, driverOf, duration, isVisit, longDayName, nameOf, positionName } from "./format.js";
import { rosterPath, samplersOf, stepLink } from "./roster.js";

/** @param {number} at @param {Child} mark @param {Child} what @param {Child} actions */
const line = (at, mark, what, actions = null) =>
  h("li", {}, h("time", {}, clock(at)), h("span", { class: "mark" }, mark), h("div", { class: "what" }, what), actions);

/** @param {Stop} stop */
function describe(stop) {
  const { lat, lon } = stop.position ?? {};
  const prefix = { laboratory: "Laboratory: ", request: "Urgent: " }[stop.kind] ?? "";
  return [
    h("strong", {}, stop.id ? prefix + nameOf(stop) : "Break"),
    h(
      "span",
      { class: "quiet" },
      stop.name && `${stop.id} · `,
      duration(stop.end_s - stop.start_s),
      lat !== undefined && [" · ", h("a", { href: `geo:${Number(lat)},${Number(lon)}` }, positionName(stop.position))],
    ),
  ];
}

/** @param {Area} area @param {Tour} tour @param {Map<string, string> | null} outcomes by site; null if none can be reported */
function sheet(area, tour, outcomes) {
  const visits = tour.stops.filter(isVisit);
  /** @type {(() => void)[]} */
  const refreshers = [];

  /** @param {Stop[]} stops @param {string} outcome */
  async function report(stops, outcome) {
    await send(
      "POST",
      `${area.path}/visits`,
      stops.map((stop) => ({ location: stop.id, date: tour.date, sampler: tour.sampler, outcome })),
    );
    stops.forEach((stop) => outcomes?.set(stop.id, outcome));
    refreshers.forEach((refresh) => refresh());
  }

  /** @param {Stop} stop */
  function marks(stop) {
    return [
      h("span", { class: "paper" }, "☐ Done  ☐ Missed"),
      outcomes &&
        h(
          "div",
          { class: "row marks" },
          [
            ["done", "Done"],
            ["missed", "Missed"],
          ].map(([outcome, label]) => {
            const control = button(label, () => report([stop], outcome), {
              class: outcome,
              "aria-label": `${label}: ${nameOf(stop)}`,
            });
            const refresh = () => control.setAttribute("aria-pressed", String(outcomes.get(stop.id) === outcome));
            refreshers.push(refresh);
            refresh();
            return control;
          }),
        ),
    ];
  }

  return h(
    "section",
    { class: "card sheet" },
    h(
      "h2",
      {},
      `${driverOf(tour)}: ${counted(visits.length, "visit")}, ${duration(tour.duration_s)}`,
      h("span", { class: "paper" }, longDayName(tour.date)),
    ),
    h(
      "ol",
      {},
      line(tour.depart_s, "⌂", "Leave home"),
      tour.stops.map((stop) =>
        line(stop.start_s, visits.indexOf(stop) + 1 || "", describe(stop), isVisit(stop) && marks(stop)),
      ),
      line(tour.return_s, "⌂", "Home"),
    ),
    outcomes &&
      h(
        "div",
        { class: "row screen" },
        button("Mark the rest done", () =>
          report(
            visits.filter((stop) => !outcomes.has(stop.id)),
            "done",
          ),
        ),
      ),
  );
}

/** @param {AreaContext} context */
export async function dayView(context) {
  const {
    area,
    query: { sampler, date = area.status.today },
  } = context;
  const query = { ...context.query, date };
  const isDraft = Boolean(context.query.roster) && context.query.roster !== area.status.roster_id;
  if (!isDraft && !area.status.roster_id)
    return [h("h1", {}, "Day sheets"), notice("plain", "No roster is published yet.")];
  /** @type {[Roster, Sampler[], { location: string, outcome: string }[]]} */
  const [roster, samplers, reports] = await Promise.all([
    get(rosterPath(context), { date, sampler }),
    samplersOf(context),
    getAll(`${area.path}/visits`, { date }),
  ]);
  const outcomes =
    !isDraft && date <= area.status.today ? new Map(reports.map((visit) => [visit.location, visit.outcome])) : null;
  const who = select(
    [["", "Everyone"], ...samplers.map((one) => /** @type {[string, string]} */ ([one.id, nameOf(one)]))],
    { id: "who" },
    sampler,
  );
  who.addEventListener("change", () => go({ ...query, sampler: who.value }));
  return [
    h("h1", {}, longDayName(date), isDraft && " (draft)"),
    h(
      "div",
      { class: "row screen" },
      field("Sampler", who),
      stepLink(query, "day-before", "‹ Day", -1),
      stepLink(query, "day-after", "Day ›", 1),
      button("Print", () => print()),
    ),
    roster.tours.length
      ? roster.tours.map((tour) => sheet(area, tour, outcomes))
      : notice("plain", "There is no tour on this day."),
  ];
}
