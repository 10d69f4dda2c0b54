// Maps. Behind them lie the operator's tiles, the daemon's own roads, or else a graticule.
import { h } from "../base/dom.js";
import { drawGraticule } from "./graticule.js";
import { roadsLayer } from "./road_layer.js";

/** @param {Position | undefined} position @returns {L.LatLngTuple[]} none, if it is only a matrix row */
export function pointsOf(position = {}) {
  const [north, east] = [position.lat ?? position.y, position.lon ?? position.x];
  return north === undefined || east === undefined ? [] : [[north, east]];
}

/** @param {Context} context @param {HTMLElement} element @param {boolean} isPlanar */
export function openMap({ me, signal }, element, isPlanar) {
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

/**
 * Leaflet needs the element's size, which is known only once it is in the page.
 * @param {HTMLElement} element
 * @param {() => void} draw
 */
export function whenShown(element, draw) {
  const observer = new ResizeObserver(() => {
    if (!element.clientWidth) return;
    observer.disconnect();
    draw();
  });
  observer.observe(element);
}

/**
 * Leaflet takes a string as markup, so labels are elements.
 * @param {L.LatLngTuple} point
 * @param {string} label
 */
export const dotMarker = (point, label, colour = "#93a4aa") =>
  L.circleMarker(point, { radius: 3, stroke: false, fillColor: colour, fillOpacity: 1 }).bindTooltip(
    h("span", {}, label),
  );

/**
 * @param {L.LatLngTuple} point
 * @param {string} text
 * @param {string} label
 * @param {string} kind
 * @param {string} colour
 */
export function labelMarker(point, text, label, kind, colour) {
  const html = h("span", { style: { "--colour": colour } }, text);
  return L.marker(point, {
    icon: L.divIcon({ html, className: `pin ${kind}`, iconSize: [20, 20] }),
    keyboard: false,
    zIndexOffset: kind === "location" ? 0 : 1000,
  }).bindTooltip(h("span", {}, label));
}

/** @param {L.Map} map @param {L.LatLngTuple[]} points */
export const fitMap = (map, points) => map.fitBounds(points, { padding: [32, 32], maxZoom: 14, animate: false });
