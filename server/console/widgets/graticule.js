// Lines of latitude and longitude, for a map with no other background.
import { h } from "../base/dom.js";

/** The least of 1, 2, 5, 10, 20 and so on that gives six lines at most. @param {number} width */
function roundStep(width) {
  const rough = width / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const factor = [1, 2, 5].find((one) => one * power >= rough) ?? 10;
  return factor * power;
}

/** @param {L.Map} map @param {L.LayerGroup} layer @param {string} unit */
export function drawGraticule(map, layer, unit) {
  const { lat: south, lng: west } = map.getBounds().getSouthWest();
  const { lat: north, lng: east } = map.getBounds().getNorthEast();
  const step = roundStep(east - west);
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
