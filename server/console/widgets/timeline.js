// A day's tours on one clock.
import { h } from "../base/dom.js";
import { clockTime, counted, duration } from "../base/format.js";
import { nameOf, samplerNameOf } from "../base/names.js";
import { link } from "../base/navigation.js";
import { isVisit } from "../base/visits.js";
import { colourStyle } from "./colours.js";
import { quiet } from "./layout.js";

const HOUR_S = 3600;
const MOST_TICKS = 5;

/** @typedef {{ firstHour: number, hours: number }} Axis */

/**
 * The whole hours that hold every tour.
 * @param {Tour[]} tours
 * @returns {Axis}
 */
function axisOf(tours) {
  const firstHour = Math.floor(Math.min(...tours.map((tour) => tour.depart_s)) / HOUR_S);
  const lastHour = Math.ceil(Math.max(...tours.map((tour) => tour.return_s)) / HOUR_S);
  return { firstHour, hours: Math.max(lastHour - firstHour, 1) };
}

/**
 * The style that puts a span of time on the axis.
 * @param {Axis} axis
 * @param {number} fromS
 * @param {number} toS
 */
const placeOn = ({ firstHour, hours }, fromS, toS) => ({
  left: `${(100 * (fromS / HOUR_S - firstHour)) / hours}%`,
  width: `${(100 * (toS - fromS)) / HOUR_S / hours}%`,
});

/** @param {Axis} axis */
function hourTicks(axis) {
  const ticks = [];
  for (let hour = 0; hour < axis.hours; hour += Math.ceil(axis.hours / MOST_TICKS)) {
    const seconds = (axis.firstHour + hour) * HOUR_S;
    ticks.push(h("span", { style: placeOn(axis, seconds, seconds) }, clockTime(seconds)));
  }
  return h("div", { class: "track hours", "aria-hidden": "true" }, ticks);
}

/** @param {Axis} axis @param {Tour} tour */
function tourTrack(axis, tour) {
  const drive = h("span", { class: "drive", style: placeOn(axis, tour.depart_s, tour.return_s) });
  const stops = tour.stops.map((stop) =>
    h("span", {
      class: `stop ${stop.kind}`,
      style: placeOn(axis, stop.start_s, stop.end_s),
      title: `${clockTime(stop.start_s)} ${stop.id ? nameOf(stop) : "Break"}`,
    }),
  );
  return h("div", { class: "track", "aria-hidden": "true" }, drive, stops);
}

/** @param {Query} query @param {Tour} tour */
function tourCaption({ area, roster }, tour) {
  const sheet = link({ area, roster, view: "day", date: tour.date, sampler: tour.sampler }, samplerNameOf(tour));
  const facts = [
    `${clockTime(tour.depart_s)}–${clockTime(tour.return_s)}`,
    counted(tour.stops.filter(isVisit).length, "visit"),
    duration(tour.duration_s),
  ];
  return h("p", {}, sheet, h("span", { class: "quiet" }, facts.join(" · ")));
}

/** @param {Query} query @param {Tour[]} tours @param {Sampler[]} samplers */
export function timelines(query, tours, samplers) {
  if (!tours.length) return quiet("Nobody has a tour on this day.");
  const axis = axisOf(tours);
  return h(
    "div",
    { class: "timelines" },
    hourTicks(axis),
    tours.map((tour) =>
      h("div", { class: "tour", style: colourStyle(samplers, tour) }, tourCaption(query, tour), tourTrack(axis, tour)),
    ),
    quiet(
      "The line is driving, a solid block a visit, and a hollow one the laboratory or a break. A name opens its day sheet.",
    ),
  );
}
