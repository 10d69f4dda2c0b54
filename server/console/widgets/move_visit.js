// Moving a visit by hand.
import { send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { clockTime, counted, dayName, moreOrLess, spanName } from "../base/format.js";
import { samplerNameOf, stopName } from "../base/names.js";
import { go } from "../base/navigation.js";
import { isVisit } from "../base/visits.js";
import { errorText } from "../base/wording.js";
import { colourOf } from "./colours.js";
import { button, field, form } from "./controls.js";
import { dialog } from "./dialog.js";
import { draggable } from "./dragging.js";
import { notice, quiet } from "./layout.js";
import { samplerSelect } from "./sampler_select.js";

/** @param {Area} area @param {Pin} pin */
async function costOf(area, pin) {
  /** @type {{ comparison?: Comparison, changes: number, shortfalls: Span[] }} */
  const { comparison, changes, shortfalls } = await send("POST", `${area.path}/pins`, pin, { dry_run: "true" }).catch(
    (error) => {
      throw error.status === 422
        ? new Error(errorText(422, error.problem, (pointer) => (pointer === "/instead_of" ? "This" : "That day")))
        : error;
    },
  );
  if (!comparison)
    return notice("plain", "That day is not published yet. The plan that reaches it will have the visit.");
  const { total_s: more, shortfall } = comparison.difference;
  return notice(
    shortfall > 0 ? "bad" : "plain",
    `It costs ${moreOrLess(more)} working time, and changes ${counted(changes, "planned visit")}. `,
    shortfall <= 0
      ? "It makes no visit late."
      : shortfalls.length
        ? `The site would be overdue: ${shortfalls.map(spanName).join(", ")}.`
        : "Other sites would be overdue.",
  );
}

/**
 * @param {AreaContext} context
 * @param {Sampler[]} samplers
 * @param {Tour} tour
 * @param {Stop} stop
 * @param {DOMStringMap} [dropped] its date, and perhaps its sampler
 */
function openMove({ area, query }, samplers, tour, stop, dropped) {
  const result = h("div");
  const day = h("input", {
    name: "date",
    type: "date",
    min: area.status.today,
    value: dropped?.date ?? tour.date,
    required: true,
  });
  let turn = 0;
  dialog(`Move ${stopName(stop)}`, (close) => {
    /** @param {Record<string, string>} values */
    async function price({ date, sampler }) {
      const pin = {
        location: stop.id,
        date,
        ...(sampler && { sampler }),
        ...(date !== tour.date && { instead_of: tour.date }),
      };
      const own = ++turn;
      fill(result, quiet("Working it out…"));
      const cost = await costOf(area, pin).finally(() => fill(result));
      const keep = button(
        "Keep the move",
        async () => {
          const { changes = 0 } = await send("POST", `${area.path}/pins`, pin);
          go(
            {
              ...query,
              date,
              sampler: undefined,
              done: `${stopName(stop)} is pinned to ${dayName(date)}, and that is published. Visits changed: ${changes}.`,
            },
            true,
          );
        },
        { class: "primary" },
      );
      if (own === turn) fill(result, cost, h("div", { class: "row" }, keep));
      keep.focus();
    }
    const choice = form(
      "See the cost",
      price,
      field("To the day", day),
      field("By", samplerSelect(samplers, { name: "sampler" }, "Whoever is best", dropped?.sampler)),
    );
    choice.addEventListener("input", () => [turn++, fill(result)]);
    if (dropped) setTimeout(() => choice.requestSubmit());
    return [
      quiet(`Now on ${dayName(tour.date)} at ${clockTime(stop.start_s)}, with ${samplerNameOf(tour)}.`),
      choice,
      result,
      button("Drop it", close),
    ];
  });
}

/**
 * The day's visits, each to be dragged onto the grid or opened.
 * @param {AreaContext} context
 * @param {Sampler[]} samplers
 * @param {Tour[]} tours
 * @param {Pin[]} pins
 */
export function movableVisits(context, samplers, tours, pins) {
  /** @param {Tour} tour @param {Stop} stop */
  function chip(tour, stop) {
    const isPinned = pins.some((pin) => String(pin.location) === stop.id && pin.date === tour.date);
    const control = button(
      [stopName(stop), isPinned && h("em", {}, " pinned")],
      () => openMove(context, samplers, tour, stop),
      { "aria-label": `Move ${stopName(stop)}` },
    );
    return draggable(control, "[data-date]", (target) => openMove(context, samplers, tour, stop, target.dataset));
  }
  return (
    tours.length > 0 && [
      quiet(`To move a visit of ${dayName(tours[0].date)}, drag it onto a cell below, or press it.`),
      h(
        "div",
        { class: "tall" },
        tours.map((tour) =>
          h(
            "div",
            { class: "chips", style: { "--colour": colourOf(samplers.findIndex((one) => one.id === tour.sampler)) } },
            h("strong", {}, samplerNameOf(tour)),
            tour.stops.filter((stop) => isVisit(stop) && !stop.outcome).map((stop) => chip(tour, stop)),
          ),
        ),
      ),
    ]
  );
}
