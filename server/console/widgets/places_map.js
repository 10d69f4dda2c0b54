// A map of sites and homes, on which a position is chosen.
import { h } from "../base/dom.js";
import { nameOf } from "../base/names.js";
import { colourOf } from "./colours.js";
import { dotMarker, fitMap, labelMarker, openMap, pointsOf, whenShown } from "./map.js";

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
    const points = [...sites.map((site) => site.position), ...samplers.map((sampler) => sampler.depot)].flatMap(
      pointsOf,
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
      fitMap(map, points);
      sites.forEach((site) =>
        pointsOf(site.position).forEach((point) => dotMarker(point, nameOf(site), "#0b5c73").addTo(layer)),
      );
      samplers.forEach((sampler, index) =>
        pointsOf(sampler.depot).forEach((point) =>
          labelMarker(point, `⌂ ${nameOf(sampler)}`, "Home", "home", colourOf(index)).addTo(layer),
        ),
      );
    });
  }
  return { element, show, mark };
}
