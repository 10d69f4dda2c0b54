// Day sheets, for a phone or for paper, where visits are marked done or missed.
import { fill, h } from "../base/dom.js";
import { clockTime, counted, dayName, duration, longDayName } from "../base/format.js";
import { positionName, samplerNameOf, stopName } from "../base/names.js";
import { isVisit } from "../base/visits.js";
import { button, field, form } from "./controls.js";
import { notice } from "./layout.js";

const SHOWN_WITHIN_MS = 800;

/**
 * @param {number} at
 * @param {Child} mark
 * @param {Child} what
 * @param {Child} actions
 */
const line = (at, mark, what, actions = null) =>
  h(
    "li",
    {},
    h("time", {}, clockTime(at)),
    h("span", { class: "mark" }, mark),
    h("div", { class: "what" }, what),
    actions,
  );

/** Apple's phones do not open geo: addresses. @param {Position} position */
function navigation({ lat, lon }) {
  const point = `${Number(lat)},${Number(lon)}`;
  return /iPhone|iPad|Macintosh/.test(navigator.userAgent)
    ? `https://maps.apple.com/?daddr=${point}`
    : `geo:${point}?q=${point}`;
}

/** @param {Stop} stop @param {string} id */
const dutyName = (stop, id) => stop.duty_labels?.find((duty) => duty.id === id)?.name ?? id;

/** @param {Stop} stop */
function describe(stop) {
  const prefix = { laboratory: "Laboratory: ", request: "Urgent: " }[stop.kind] ?? "";
  const duties = stop.duties ?? (stop.kind === "request" && Array.isArray(stop.meta?.duties) ? stop.meta.duties : []);
  return [
    h("strong", {}, stop.id ? prefix + stopName(stop) : "Break"),
    duties.length > 0 &&
      h("span", {}, `Take: ${duties.map((/** @type {string} */ id) => dutyName(stop, id)).join(", ")}`),
    h(
      "span",
      { class: "quiet" },
      stop.outcome && "Tried in vain · ",
      stop.name && stop.kind !== "request" && `${stop.id} · `,
      duration(stop.end_s - stop.start_s),
      stop.position?.lat !== undefined && [
        " · ",
        h(
          "a",
          {
            href: navigation(stop.position),
            class: "screen",
            rel: "noreferrer",
            "aria-label": `Navigate to ${stopName(stop)}`,
          },
          "Navigate",
        ),
        h("span", { class: "paper" }, positionName(stop.position)),
      ],
    ),
  ];
}

/** @typedef {(stops: Stop[], report: Partial<Visit>) => Promise<void>} Mark */

/** @param {Stop} stop @param {Visit | undefined} report @param {Mark} mark */
function marks(stop, report, mark) {
  const name = stopName(stop);
  /** @param {string} outcome @param {string} label */
  const choice = (outcome, label) =>
    button(label, () => report?.outcome !== outcome && mark([stop], { outcome }), {
      id: `${outcome}-${stop.id}`,
      class: outcome,
      "aria-label": `${label}: ${name}`,
      "aria-pressed": String(report?.outcome === outcome),
    });
  const done = report?.duties ?? stop.duties ?? [];
  /** @param {string} id */
  function dutyBox(id) {
    const duties = done.includes(id) ? done.filter((other) => other !== id) : [...done, id];
    return field(
      dutyName(stop, id),
      h("input", {
        type: "checkbox",
        checked: done.includes(id),
        onchange: () => mark([stop], duties.length ? { outcome: "done", duties } : { outcome: "missed" }),
      }),
    );
  }
  return [
    h(
      "div",
      { class: "row marks" },
      report?.outcome && button("Clear", () => mark([stop], { outcome: "" }), { "aria-label": `Clear: ${name}` }),
      choice("done", "Done"),
      choice("missed", "Missed"),
    ),
    report?.outcome === "done" &&
      Number(stop.duties?.length) > 1 &&
      h("fieldset", { class: "screen" }, h("legend", {}, "Taken"), stop.duties?.map(dutyBox)),
    report?.outcome === "missed" &&
      h(
        "div",
        { class: "note screen" },
        form(
          report.note ? "Change the note" : "Save the note",
          ({ note }) => mark([stop], { outcome: "missed", note: note || undefined }),
          field(
            "Why was it missed?",
            h("input", { id: `note-${stop.id}`, name: "note", value: report.note, maxlength: 500 }),
          ),
        ),
      ),
  ];
}

/**
 * @param {Tour} tour
 * @param {Map<string, Visit> | null} reports by site; null if none can be made
 * @param {Mark} mark
 */
function sheet(tour, reports, mark) {
  const visits = [...new Map(tour.stops.filter(isVisit).map((stop) => [stop.id, stop])).values()];
  const left = visits.filter((stop) => !reports?.get(stop.id)?.outcome);
  return h(
    "section",
    { class: "card sheet" },
    h(
      "h2",
      {},
      `${samplerNameOf(tour)}: ${counted(visits.length, "visit")}, ${duration(tour.duration_s)}`,
      h("span", { class: "paper" }, longDayName(tour.date)),
    ),
    h(
      "ol",
      {},
      line(tour.depart_s, "⌂", "Leave home"),
      tour.stops.map((stop) => [
        stop.from_home && [
          line(stop.from_home.return_s, "⌂", "Home"),
          line(stop.from_home.depart_s, "⌂", "Leave home again"),
        ],
        line(
          stop.start_s,
          isVisit(stop) && tour.stops.filter(isVisit).indexOf(stop) + 1,
          describe(stop),
          visits.includes(stop) && [
            h("span", { class: "paper" }, "☐ Done  ☐ Missed"),
            reports && marks(stop, reports.get(stop.id), mark),
          ],
        ),
      ]),
      line(tour.return_s, "⌂", tour.end ? "End of the day" : "Home"),
    ),
    reports &&
      left.length > 0 &&
      h(
        "div",
        { class: "row screen" },
        button("Mark the rest done", () => mark(left, { outcome: "done" })),
      ),
  );
}

/** @param {import("../base/outbox.js").Outbox} outbox */
function unsent(outbox) {
  const waiting = outbox.letters.filter((letter) => !letter.refusal).length;
  return [
    waiting > 0 &&
      notice("plain", `${counted(waiting, "mark")} kept on this device, to be sent when there is a signal.`),
    outbox.letters
      .filter((letter) => letter.refusal)
      .map((letter) =>
        notice(
          "bad",
          h(
            "div",
            { class: "row" },
            `${letter.name}, ${dayName(letter.report.date)}, “${letter.report.outcome || "cleared"}” was not recorded. ${letter.refusal}`,
            button("Dismiss", () => outbox.discard(letter)),
          ),
        ),
      ),
  ];
}

/**
 * The sheets of one day, which redraw themselves as marks are made and sent.
 * @param {import("../base/outbox.js").Outbox} outbox
 * @param {string} date
 * @param {AbortSignal} signal
 */
export function daySheets(outbox, date, signal) {
  const element = h("div");
  /** @type {{ tours: Tour[], reports: Visit[] | null }} */
  let day = { tours: [], reports: null };

  function draw() {
    const waiting = outbox.letters.filter((letter) => !letter.refusal).map((letter) => letter.report);
    // Where some duties were done and others missed, the stop shows as done.
    const known = [...(day.reports ?? [])].sort((a, b) => b.outcome.localeCompare(a.outcome));
    const reports =
      day.reports &&
      new Map([...known, ...waiting].filter((one) => one.date === date).map((one) => [one.location, one]));
    const id = document.activeElement?.id;
    const typed = [...element.querySelectorAll("input")].filter(
      (input) => input.id && input.value !== input.defaultValue,
    );
    fill(
      element,
      unsent(outbox),
      day.tours.length
        ? day.tours.map((tour) => sheet(tour, reports, marker(tour)))
        : notice("plain", "There is no tour on this day."),
    );
    const again = id && document.getElementById(id);
    typed.forEach((input) => Object.assign(document.getElementById(input.id) ?? {}, { value: input.value }));
    if (again && element.contains(again)) again.focus({ preventScroll: true });
  }

  /** @param {Tour} tour @returns {Mark} */
  const marker = (tour) => async (stops, report) => {
    const reports = stops.map((stop) => ({ location: stop.id, date, sampler: tour.sampler, outcome: "", ...report }));
    const sent = outbox.post(reports, Object.fromEntries(stops.map((stop) => [stop.id, stopName(stop)])));
    await Promise.race([sent, new Promise((resolve) => setTimeout(resolve, SHOWN_WITHIN_MS))]);
    draw();
  };

  outbox.addEventListener(
    "change",
    (event) => {
      const delivered = /** @type {CustomEvent} */ (event).detail;
      if (delivered && day.reports)
        day.reports = [
          ...day.reports.filter((one) => one.location !== delivered.location || one.date !== delivered.date),
          delivered,
        ];
      draw();
    },
    { signal },
  );

  /** @param {Tour[]} tours @param {Visit[] | null} reports null if none can be made */
  function show(tours, reports) {
    day = { tours, reports };
    draw();
  }
  return { element, show };
}
