// Maps. Behind them lie the operator's tiles, the daemon's own roads, or else a graticule.
import { h } from "../base/dom.js";
import { isGiven } from "../base/fields.js";
import { drawGraticule } from "./graticule.js";
import { roadsLayer } from "./road_layer.js";

/** @param {Position | undefined} position @returns {L.LatLngTuple[]} none, if it is only a matrix row */
export function pointsOf(position = {}) {
  const north = position.lat ?? position.y;
  const east = position.lon ?? position.x;
  return isGiven(north) && isGiven(east) ? [[north, east]] : [];
}

/** @param {Context} context @param {HTMLElement} element @param {boolean} isOnPlane */
export function openMap({ me, signal }, element, isOnPlane) {
  const map = L.map(element, {
    preferCanvas: true,
    zoomSnap: 0.25,
    zoomAnimation: false,
    scrollWheelZoom: false,
    dragging: !L.Browser.mobile,
    ...(isOnPlane ? { crs: L.CRS.Simple, minZoom: -30 } : { maxZoom: 18 }),
  });
  map.attributionControl.setPrefix("Leaflet");
  if (!isOnPlane) L.control.scale({ imperial: false }).addTo(map);
  if (me.map_tiles && !isOnPlane) {
    L.tileLayer(me.map_tiles.url, { attribution: h("span", {}, me.map_tiles.credit).outerHTML }).addTo(map);
  } else if (me.map && !isOnPlane) {
    roadsLayer().addTo(map);
  } else {
    const layer = L.layerGroup().addTo(map);
    map.on("moveend", () => drawGraticule(map, layer, isOnPlane ? "" : "°"));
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

/** @param {L.Map} map @param {L.LatLngTuple[]} points */
export const fitMap = (map, points) => map.fitBounds(points, { padding: [32, 32], maxZoom: 14, animate: false });

/** Whether it is an x and a y, and not a place on the globe. @param {Position | undefined} position */
export const isPlanar = (position) => isGiven(position?.x);
