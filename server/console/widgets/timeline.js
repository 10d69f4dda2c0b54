// A day's tours on one clock.
import { h } from "../base/dom.js";
import { clockTime, counted, duration } from "../base/format.js";
import { nameOf, samplerNameOf } from "../base/names.js";
import { link } from "../base/navigation.js";
import { isVisit } from "../base/visits.js";
import { colourOf } from "./colours.js";

/** @param {Query} query @param {Tour[]} tours @param {(sampler: string) => number} indexOf */
export function timelines(query, tours, indexOf) {
  if (!tours.length) return h("p", { class: "quiet" }, "Nobody has a tour on this day.");
  const first = Math.floor(Math.min(...tours.map((tour) => tour.depart_s)) / 3600);
  const hours = Math.max(Math.ceil(Math.max(...tours.map((tour) => tour.return_s)) / 3600) - first, 1);
  const tickHours = Math.ceil(hours / 5);
  /** @param {number} from @param {number} to */
  const place = (from, to) => ({
    left: `${(100 * (from / 3600 - first)) / hours}%`,
    width: `${(100 * (to - from)) / 3600 / hours}%`,
  });

  /** @param {Tour} tour */
  function line(tour) {
    const visits = tour.stops.filter(isVisit);
    return h(
      "div",
      { class: "tour", style: { "--colour": colourOf(indexOf(tour.sampler)) } },
      h(
        "p",
        {},
        link(
          { area: query.area, roster: query.roster, view: "day", date: tour.date, sampler: tour.sampler },
          samplerNameOf(tour),
        ),
        h(
          "span",
          { class: "quiet" },
          `${clockTime(tour.depart_s)}–${clockTime(tour.return_s)} · ${counted(visits.length, "visit")} · ${duration(tour.duration_s)}`,
        ),
      ),
      h(
        "div",
        { class: "track", "aria-hidden": "true" },
        h("span", { class: "drive", style: place(tour.depart_s, tour.return_s) }),
        tour.stops.map((stop) =>
          h("span", {
            class: `stop ${stop.kind}`,
            style: place(stop.start_s, stop.end_s),
            title: `${clockTime(stop.start_s)} ${stop.id ? nameOf(stop) : "Break"}`,
          }),
        ),
      ),
    );
  }

  return h(
    "div",
    { class: "timelines" },
    h(
      "div",
      { class: "track hours", "aria-hidden": "true" },
      Array.from({ length: Math.ceil(hours / tickHours) }, (_, tick) => (first + tick * tickHours) * 3600).map((at) =>
        h("span", { style: place(at, at) }, clockTime(at)),
      ),
    ),
    tours.map(line),
    h(
      "p",
      { class: "quiet" },
      "The line is driving, a solid block a visit, and a hollow one the laboratory or a break. A name opens its day sheet.",
    ),
  );
}
