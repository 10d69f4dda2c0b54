// A map of sites and homes, on which a position is chosen.
import { h } from "../base/dom.js";
import { nameOf } from "../base/names.js";
import { colourOf } from "./colours.js";
import { fitMap, isPlanar, openMap, pointsOf, whenShown } from "./map.js";
import { dotMarker, homeMarker, labelMarker } from "./map_markers.js";

/** @param {Context} context @param {(lat: number, lon: number) => void} onClick */
export function placesMap(context, onClick) {
  const element = h("div", { class: "map", role: "group", "aria-label": "Map of the sites" });
  const layer = L.layerGroup();
  /** @type {L.Map | undefined} */
  let map;
  const chosen = labelMarker([0, 0], "●", "The chosen place", "home", "#8a1c10");

  /** @param {number} north @param {number} east */
  function mark(north, east) {
    whenShown(element, () => map && chosen.setLatLng([north, east]).addTo(map));
  }

  /** @param {Place[]} sites @param {Sampler[]} samplers */
  function show(sites, samplers) {
    const positions = [...sites.map((site) => site.position), ...samplers.map((sampler) => sampler.depot)];
    const points = positions.flatMap(pointsOf);
    layer.clearLayers();
    if (!points.length) return;
    whenShown(element, () => {
      map ??= open(sites[0]?.position ?? samplers[0]?.depot);
      fitMap(map, points);
      for (const site of sites) {
        for (const point of pointsOf(site.position)) dotMarker(point, nameOf(site), "#0b5c73").addTo(layer);
      }
      for (const [index, sampler] of samplers.entries()) {
        for (const point of pointsOf(sampler.depot)) homeMarker(point, nameOf(sampler), colourOf(index)).addTo(layer);
      }
    });
  }

  /** @param {Position | undefined} example of the positions to show */
  function open(example) {
    const opened = openMap(context, element, isPlanar(example)).addLayer(layer);
    return opened.on("click", (event) => {
      const { lat, lng } = /** @type {L.LeafletMouseEvent} */ (event).latlng.wrap();
      onClick(lat, lng);
    });
  }
  return { element, show, mark };
}
