// Maps. Behind them lie the operator's tiles, the daemon's own roads, or else a graticule.
import { roadsLayer } from "./background.js";
import { h } from "./dom.js";
import { clock, driverOf, isVisit, nameOf } from "./format.js";

// After Okabe and Ito's palette, darkened for white lettering. Dashes and labels tell tours apart as well.
const COLOURS = ["#0072b2", "#c85200", "#007a5a", "#a8508a", "#3d3d3d", "#8a6d00", "#5b4bb7"];
const DASHES = ["", "8 6", "2 6"];
const MOST_NUMBERED_STOPS = 150;

/** @param {number} index of the sampler */
export const colourOf = (index) => COLOURS[Math.max(index, 0) % COLOURS.length];

/** @param {Position | undefined} position @returns {L.LatLngTuple[]} none, if it is only a matrix row */
function pointOf(position = {}) {
  const [north, east] = [position.lat ?? position.y, position.lon ?? position.x];
  return north === undefined || east === undefined ? [] : [[north, east]];
}

/** @param {L.Map} map @param {L.LayerGroup} layer @param {string} unit */
function drawGraticule(map, layer, unit) {
  const bounds = map.getBounds();
  const [west, south, east, north] = [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()];
  const rough = (east - west) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  layer.clearLayers();
  /** @param {number} value @param {L.LatLngTuple} from @param {L.LatLngTuple} to */
  function line(value, from, to) {
    L.polyline([from, to], { color: "#c5d2d6", weight: 1, interactive: false }).addTo(layer).bringToBack();
    const html = h("span", {}, `${Number(value.toPrecision(8))}${unit}`);
    L.marker(from, {
      icon: L.divIcon({ html, className: "degrees", iconAnchor: [-3, 0] }),
      interactive: false,
      keyboard: false,
    }).addTo(layer);
  }
  for (let at = Math.ceil(west / step); at * step < east; at++) line(at * step, [north, at * step], [south, at * step]);
  for (let at = Math.ceil(south / step); at * step < north; at++) line(at * step, [at * step, west], [at * step, east]);
}

/** @param {Context} context @param {HTMLElement} element @param {boolean} isPlanar */
function openMap({ me, signal }, element, isPlanar) {
  const map = L.map(element, {
    preferCanvas: true,
    zoomSnap: 0.25,
    zoomAnimation: false,
    scrollWheelZoom: false,
    dragging: !L.Browser.mobile,
    ...(isPlanar ? { crs: L.CRS.Simple, minZoom: -30 } : { maxZoom: 18 }),
  });
  map.attributionControl.setPrefix("Leaflet");
  if (!isPlanar) L.control.scale({ imperial: false }).addTo(map);
  if (me.map_tiles && !isPlanar) {
    L.tileLayer(me.map_tiles.url, { attribution: h("span", {}, me.map_tiles.credit).outerHTML }).addTo(map);
  } else if (me.map && !isPlanar) {
    roadsLayer().addTo(map);
  } else {
    const layer = L.layerGroup().addTo(map);
    map.on("moveend", () => drawGraticule(map, layer, isPlanar ? "" : "°"));
  }
  // Leaflet may still have a frame to draw, or a resize to report.
  signal.addEventListener("abort", () => setTimeout(() => map.off("moveend").off("move").remove(), 1000));
  return map;
}

/** Leaflet needs the element's size, which is known only once it is in the page. @param {HTMLElement} element @param {() => void} draw */
function whenShown(element, draw) {
  const observer = new ResizeObserver(() => {
    if (!element.clientWidth) return;
    observer.disconnect();
    draw();
  });
  observer.observe(element);
}

/** Leaflet takes a string as markup, so labels are elements. @param {L.LatLngTuple} point @param {string} label */
const dot = (point, label, colour = "#93a4aa") =>
  L.circleMarker(point, { radius: 3, stroke: false, fillColor: colour, fillOpacity: 1 }).bindTooltip(
    h("span", {}, label),
  );

/** @param {L.LatLngTuple} point @param {string} text @param {string} label @param {string} kind @param {string} colour */
function pin(point, text, label, kind, colour) {
  const html = h("span", { style: { "--colour": colour } }, text);
  return L.marker(point, {
    icon: L.divIcon({ html, className: `pin ${kind}`, iconSize: [20, 20] }),
    keyboard: false,
    zIndexOffset: kind === "location" ? 0 : 1000,
  }).bindTooltip(h("span", {}, label));
}

/** @param {L.Map} map @param {L.LatLngTuple[]} points */
const frame = (map, points) => map.fitBounds(points, { padding: [32, 32], maxZoom: 14, animate: false });

/** @param {L.Map} map @param {Tour} tour @param {number} index @param {boolean} isNumbered @param {number[][]} [way] along the roads */
function drawTour(map, tour, index, isNumbered, way) {
  const [colour, home] = [colourOf(index), pointOf(tour.depot)];
  const straight = [
    ...home,
    ...tour.stops.flatMap((stop) => pointOf(stop.position)),
    ...pointOf(tour.end ?? tour.depot),
  ];
  L.polyline(way?.map(([lon, lat]) => L.latLng(lat, lon)) ?? straight, {
    color: colour,
    weight: isNumbered ? 3 : 2,
    dashArray: DASHES[Math.max(index, 0) % DASHES.length],
  })
    .bindTooltip(h("span", {}, driverOf(tour)), { sticky: true })
    .addTo(map);
  let number = 0;
  for (const stop of tour.stops) {
    const label = `${clock(stop.start_s)} ${nameOf(stop)}`;
    number += Number(isVisit(stop));
    for (const point of pointOf(stop.position)) {
      (isNumbered
        ? pin(point, isVisit(stop) ? String(number) : "L", label, stop.kind, colour)
        : dot(point, label, colour)
      ).addTo(map);
    }
  }
  if (isNumbered) home.forEach((point) => pin(point, `⌂ ${driverOf(tour)}`, "Home", "home", colour).addTo(map));
}

/** @param {Context} context @param {Tour[]} tours @param {Tour[]} background @param {(sampler: string) => number} indexOf @param {Map<string, number[][]>} ways by sampler */
export function toursMap(context, tours, background, indexOf, ways) {
  const positions = (tours.length ? tours : background).flatMap((tour) => [
    tour.depot,
    ...tour.stops.map((stop) => stop.position),
  ]);
  const points = positions.flatMap(pointOf);
  if (!points.length) return h("p", { class: "quiet" }, "These days have no positions to put on a map.");
  const element = h("div", { class: "map", role: "group", "aria-label": "Map of the day's tours" });
  whenShown(element, () => {
    const map = openMap(context, element, positions[0]?.x !== undefined);
    frame(map, points);
    for (const stop of new Map(background.flatMap((tour) => tour.stops).map((each) => [each.id, each])).values()) {
      pointOf(stop.position).forEach((point) => dot(point, nameOf(stop)).addTo(map));
    }
    tours.forEach((tour) =>
      drawTour(map, tour, indexOf(tour.sampler), points.length <= MOST_NUMBERED_STOPS, ways.get(tour.sampler)),
    );
  });
  return element;
}

/** @param {Context} context @param {(lat: number, lon: number) => void} onClick */
export function placesMap(context, onClick) {
  const element = h("div", { class: "map", role: "group", "aria-label": "Map of the sites" });
  const layer = L.layerGroup();
  /** @type {L.Map | undefined} */
  let map;
  const chosen = pin([0, 0], "●", "The chosen place", "home", "#8a1c10");

  /** @param {number} north @param {number} east */
  function mark(north, east) {
    whenShown(element, () => map && chosen.setLatLng([north, east]).addTo(map));
  }

  /** @param {Place[]} sites @param {Sampler[]} samplers */
  function show(sites, samplers) {
    const points = [...sites.map((site) => site.position), ...samplers.map((sampler) => sampler.depot)].flatMap(
      pointOf,
    );
    layer.clearLayers();
    if (!points.length) return;
    whenShown(element, () => {
      map ??= openMap(context, element, (sites[0]?.position ?? samplers[0]?.depot)?.x !== undefined)
        .addLayer(layer)
        .on("click", (event) => {
          const { lat, lng } = /** @type {L.LeafletMouseEvent} */ (event).latlng.wrap();
          onClick(lat, lng);
        });
      frame(map, points);
      sites.forEach((site) =>
        pointOf(site.position).forEach((point) => dot(point, nameOf(site), "#0b5c73").addTo(layer)),
      );
      samplers.forEach((sampler, index) =>
        pointOf(sampler.depot).forEach((point) =>
          pin(point, `⌂ ${nameOf(sampler)}`, "Home", "home", colourOf(index)).addTo(layer),
        ),
      );
    });
  }
  return { element, show, mark };
}
