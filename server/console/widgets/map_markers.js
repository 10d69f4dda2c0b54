// What marks a place on a map.
import { h } from "../base/dom.js";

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

/** @param {L.LatLngTuple} point @param {string} name of the sampler @param {string} colour */
export const homeMarker = (point, name, colour) => labelMarker(point, `⌂ ${name}`, "Home", "home", colour);
