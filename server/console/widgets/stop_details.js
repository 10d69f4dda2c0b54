// What a day sheet says about one stop.
import { h } from "../base/dom.js";
import { isGiven } from "../base/fields.js";
import { duration } from "../base/format.js";
import { positionName, stopName } from "../base/names.js";

/** @type {Record<string, string>} */
const PREFIXES = { laboratory: "Laboratory: ", request: "Urgent: " };

/** @param {Stop} stop @param {string} id */
export const dutyName = (stop, id) => stop.duty_labels?.find((duty) => duty.id === id)?.name ?? id;

/** @param {Stop} stop @returns {string[]} */
function dutiesOf(stop) {
  if (stop.duties) return stop.duties;
  return stop.kind === "request" && Array.isArray(stop.meta?.duties) ? stop.meta.duties : [];
}

/** Apple's phones do not open geo: addresses. @param {Position} position */
function navigationUrl({ lat, lon }) {
  const point = `${Number(lat)},${Number(lon)}`;
  const isApple = /iPhone|iPad|Macintosh/.test(navigator.userAgent);
  return isApple ? `https://maps.apple.com/?daddr=${point}` : `geo:${point}?q=${point}`;
}

/** A link on a screen, and the position on paper. @param {Stop} stop */
function directions(stop) {
  if (!isGiven(stop.position?.lat)) return null;
  const href = navigationUrl(stop.position);
  return [
    " · ",
    h("a", { href, class: "screen", rel: "noreferrer", "aria-label": `Navigate to ${stopName(stop)}` }, "Navigate"),
    h("span", { class: "paper" }, positionName(stop.position)),
  ];
}

/** @param {Stop} stop */
export function stopDetails(stop) {
  const title = stop.id ? (PREFIXES[stop.kind] ?? "") + stopName(stop) : "Break";
  const duties = dutiesOf(stop).map((id) => dutyName(stop, id));
  return [
    h("strong", {}, title),
    duties.length > 0 && h("span", {}, `Take: ${duties.join(", ")}`),
    h(
      "span",
      { class: "quiet" },
      stop.outcome && "Tried in vain · ",
      stop.name && stop.kind !== "request" && `${stop.id} · `,
      duration(stop.end_s - stop.start_s),
      directions(stop),
    ),
  ];
}
