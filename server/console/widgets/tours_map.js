// A map of one day's tours.
import { h } from "../base/dom.js";
import { clockTime } from "../base/format.js";
import { nameOf, samplerNameOf } from "../base/names.js";
import { isVisit } from "../base/visits.js";
import { colourOf } from "./colours.js";
import { dotMarker, fitMap, labelMarker, openMap, pointsOf, whenShown } from "./map.js";

const DASHES = ["", "8 6", "2 6"];
const MOST_NUMBERED_STOPS = 150;

/**
 * @param {L.Map} map
 * @param {Tour} tour
 * @param {number} index
 * @param {boolean} isNumbered
 * @param {number[][]} [way] along the roads
 */
function drawTour(map, tour, index, isNumbered, way) {
  const [colour, home] = [colourOf(index), pointsOf(tour.depot)];
  const straight = [
    ...home,
    ...tour.stops.flatMap((stop) => pointsOf(stop.position)),
    ...pointsOf(tour.end ?? tour.depot),
  ];
  L.polyline(way?.map(([lon, lat]) => L.latLng(lat, lon)) ?? straight, {
    color: colour,
    weight: isNumbered ? 3 : 2,
    dashArray: DASHES[Math.max(index, 0) % DASHES.length],
  })
    .bindTooltip(h("span", {}, samplerNameOf(tour)), { sticky: true })
    .addTo(map);
  let number = 0;
  for (const stop of tour.stops) {
    const label = `${clockTime(stop.start_s)} ${nameOf(stop)}`;
    number += Number(isVisit(stop));
    for (const point of pointsOf(stop.position)) {
      (isNumbered
        ? labelMarker(point, isVisit(stop) ? String(number) : "L", label, stop.kind, colour)
        : dotMarker(point, label, colour)
      ).addTo(map);
    }
  }
  if (isNumbered)
    home.forEach((point) => labelMarker(point, `⌂ ${samplerNameOf(tour)}`, "Home", "home", colour).addTo(map));
}

/**
 * @param {Context} context
 * @param {Tour[]} tours
 * @param {Tour[]} background
 * @param {(sampler: string) => number} indexOf
 * @param {Map<string, number[][]>} ways by sampler
 */
export function toursMap(context, tours, background, indexOf, ways) {
  const positions = (tours.length ? tours : background).flatMap((tour) => [
    tour.depot,
    ...tour.stops.map((stop) => stop.position),
  ]);
  const points = positions.flatMap(pointsOf);
  if (!points.length) return h("p", { class: "quiet" }, "These days have no positions to put on a map.");
  const element = h("div", { class: "map", role: "group", "aria-label": "Map of the day's tours" });
  whenShown(element, () => {
    const map = openMap(context, element, positions[0]?.x !== undefined);
    fitMap(map, points);
    for (const stop of new Map(background.flatMap((tour) => tour.stops).map((each) => [each.id, each])).values()) {
      pointsOf(stop.position).forEach((point) => dotMarker(point, nameOf(stop)).addTo(map));
    }
    tours.forEach((tour) =>
      drawTour(map, tour, indexOf(tour.sampler), points.length <= MOST_NUMBERED_STOPS, ways.get(tour.sampler)),
    );
  });
  return element;
}
