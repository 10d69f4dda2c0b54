// One tour, stop by stop, for a phone or for paper.
import { h } from "../base/dom.js";
import { clockTime, counted, duration, longDayName } from "../base/format.js";
import { samplerNameOf } from "../base/names.js";
import { distinctVisits, isVisit } from "../base/visits.js";
import { button } from "./controls.js";
import { stopDetails } from "./stop_details.js";
import { visitMarks } from "./visit_marks.js";

/**
 * @param {number} seconds since midnight
 * @param {Child} symbol
 * @param {Child} what
 * @param {Child} actions
 */
function sheetLine(seconds, symbol, what, actions = null) {
  const time = h("time", {}, clockTime(seconds));
  return h("li", {}, time, h("span", { class: "mark" }, symbol), h("div", { class: "what" }, what), actions);
}

/** @param {number} seconds since midnight @param {string} what */
const homeLine = (seconds, what) => sheetLine(seconds, "⌂", what);

/**
 * @param {Tour} tour
 * @param {Map<string, Visit> | null} reports by site; null if none can be made
 * @param {MarkStops} mark
 */
export function tourSheet(tour, reports, mark) {
  const visits = distinctVisits(tour);
  const numberedStops = tour.stops.filter(isVisit);

  /** @param {Stop} stop */
  function stopLines(stop) {
    const number = isVisit(stop) && numberedStops.indexOf(stop) + 1;
    const actions = visits.includes(stop) && [
      h("span", { class: "paper" }, "☐ Done  ☐ Missed"),
      reports && visitMarks(stop, reports.get(stop.id), mark),
    ];
    return [
      stop.from_home && [
        homeLine(stop.from_home.return_s, "Home"),
        homeLine(stop.from_home.depart_s, "Leave home again"),
      ],
      sheetLine(stop.start_s, number, stopDetails(stop), actions),
    ];
  }

  const title = `${samplerNameOf(tour)}: ${counted(visits.length, "visit")}, ${duration(tour.duration_s)}`;
  const unmarked = visits.filter((stop) => !reports?.get(stop.id)?.outcome);
  const markRest = button("Mark the rest done", () => mark(unmarked, { outcome: "done" }));
  return h(
    "section",
    { class: "card sheet" },
    h("h2", {}, title, h("span", { class: "paper" }, longDayName(tour.date))),
    h(
      "ol",
      {},
      homeLine(tour.depart_s, "Leave home"),
      tour.stops.map(stopLines),
      homeLine(tour.return_s, tour.end ? "End of the day" : "Home"),
    ),
    reports && unmarked.length > 0 && h("div", { class: "row screen" }, markRest),
  );
}
