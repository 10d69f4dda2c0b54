// A map of one day's tours.
import { h } from "../base/dom.js";
import { clockTime } from "../base/format.js";
import { nameOf, samplerNameOf } from "../base/names.js";
import { samplerIndex } from "../base/samplers.js";
import { isVisit } from "../base/visits.js";
import { colourOf } from "./colours.js";
import { quiet } from "./layout.js";
import { fitMap, isPlanar, openMap, pointsOf, whenShown } from "./map.js";
import { dotMarker, homeMarker, labelMarker } from "./map_markers.js";

const DASHES = ["", "8 6", "2 6"];
const MOST_NUMBERED_STOPS = 150;

/**
 * @param {Tour} tour
 * @param {number[][] | undefined} roadLine in GeoJSON's order; without it the legs are straight
 * @returns {L.LatLngTuple[]}
 */
function lineOf(tour, roadLine) {
  if (roadLine) return roadLine.map(([lon, lat]) => [lat, lon]);
  return [tour.depot, ...tour.stops.map((stop) => stop.position), tour.end ?? tour.depot].flatMap(pointsOf);
}

/**
 * @param {L.Map} map
 * @param {Tour} tour
 * @param {number} index of its sampler
 * @param {boolean} isNumbered
 * @param {number[][]} [roadLine]
 */
function drawTour(map, tour, index, isNumbered, roadLine) {
  const colour = colourOf(index);
  const dashArray = DASHES[Math.max(index, 0) % DASHES.length];
  L.polyline(lineOf(tour, roadLine), { color: colour, weight: isNumbered ? 3 : 2, dashArray })
    .bindTooltip(h("span", {}, samplerNameOf(tour)), { sticky: true })
    .addTo(map);
  let visitCount = 0;
  for (const stop of tour.stops) {
    const text = isVisit(stop) ? String(++visitCount) : "L";
    const label = `${clockTime(stop.start_s)} ${nameOf(stop)}`;
    for (const point of pointsOf(stop.position)) {
      const marker = isNumbered ? labelMarker(point, text, label, stop.kind, colour) : dotMarker(point, label, colour);
      marker.addTo(map);
    }
  }
  if (!isNumbered) return;
  for (const point of pointsOf(tour.depot)) homeMarker(point, samplerNameOf(tour), colour).addTo(map);
}

/** @param {L.Map} map @param {Tour[]} tours */
function drawPlacesOf(map, tours) {
  const stopsById = new Map(tours.flatMap((tour) => tour.stops).map((stop) => [stop.id, stop]));
  for (const stop of stopsById.values()) {
    for (const point of pointsOf(stop.position)) dotMarker(point, nameOf(stop)).addTo(map);
  }
}

/**
 * @param {Context} context
 * @param {Tour[]} tours
 * @param {Tour[]} background whose stops are only grey dots
 * @param {Sampler[]} samplers
 * @param {Map<string, number[][]>} roadLines by sampler
 */
export function toursMap(context, tours, background, samplers, roadLines) {
  const framed = tours.length ? tours : background;
  const positions = framed.flatMap((tour) => [tour.depot, ...tour.stops.map((stop) => stop.position)]);
  const points = positions.flatMap(pointsOf);
  if (!points.length) return quiet("These days have no positions to put on a map.");
  const isNumbered = points.length <= MOST_NUMBERED_STOPS;
  const element = h("div", { class: "map", role: "group", "aria-label": "Map of the day's tours" });
  whenShown(element, () => {
    const map = openMap(context, element, isPlanar(positions[0]));
    fitMap(map, points);
    drawPlacesOf(map, background);
    for (const tour of tours) {
      drawTour(map, tour, samplerIndex(samplers, tour.sampler), isNumbered, roadLines.get(tour.sampler));
    }
  });
  return element;
}
