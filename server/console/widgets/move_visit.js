// Moving a visit by hand.
import { hasStatus, send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { clockTime, counted, dayName, moreOrLess, spanName } from "../base/format.js";
import { samplerNameOf, stopName } from "../base/names.js";
import { replaceView } from "../base/navigation.js";
import { isVisit } from "../base/visits.js";
import { errorText } from "../base/wording.js";
import { colourStyle } from "./colours.js";
import { button, field, form } from "./controls.js";
import { dialog } from "./dialog.js";
import { draggable } from "./dragging.js";
import { notice, quiet, row } from "./layout.js";
import { samplerSelect } from "./sampler_select.js";

/** @param {Comparison} comparison @param {Span[]} shortfalls of the site that is moved */
function latenessText(comparison, shortfalls) {
  if (comparison.difference.shortfall <= 0) return "It makes no visit late.";
  if (shortfalls.length) return `The site would be overdue: ${shortfalls.map(spanName).join(", ")}.`;
  return "Other sites would be overdue.";
}

/** @param {any} error of a pin that was tried @returns {never} */
function throwReworded(error) {
  if (!hasStatus(error, 422)) throw error;
  throw new Error(errorText(422, error.problem, (pointer) => (pointer === "/instead_of" ? "This" : "That day")));
}

/** @param {Area} area @param {Pin} pin */
async function costNotice(area, pin) {
  /** @type {{ comparison?: Comparison, changes: number, shortfalls: Span[] }} */
  const trial = await send("POST", `${area.path}/pins`, pin, { dry_run: "true" }).catch(throwReworded);
  const { comparison, changes, shortfalls } = trial;
  if (!comparison)
    return notice("plain", "That day is not published yet. The plan that reaches it will have the visit.");
  const { total_s: addedS, shortfall } = comparison.difference;
  return notice(
    shortfall > 0 ? "bad" : "plain",
    `It costs ${moreOrLess(addedS)} working time, and changes ${counted(changes, "planned visit")}. `,
    latenessText(comparison, shortfalls),
  );
}

/**
 * @param {AreaContext} context
 * @param {Sampler[]} samplers
 * @param {Tour} tour
 * @param {Stop} stop
 * @param {DOMStringMap} [dropped] where it was dragged to: a date, and perhaps a sampler
 */
function openMoveDialog({ area, query }, samplers, tour, stop, dropped) {
  const result = h("div");
  // Counts the changes of the form, so that a late answer to an earlier choice is not shown.
  let choiceNumber = 0;

  /** @param {Pin} pin */
  async function keep(pin) {
    const { changes = 0 } = await send("POST", `${area.path}/pins`, pin);
    const done = `${stopName(stop)} is pinned to ${dayName(pin.date)}, and that is published. Visits changed: ${changes}.`;
    replaceView({ ...query, date: pin.date, sampler: undefined, done });
  }

  /** @param {Record<string, string>} values */
  async function showCost({ date, sampler }) {
    const pin = {
      location: stop.id,
      date,
      sampler: sampler || undefined,
      instead_of: date === tour.date ? undefined : tour.date,
    };
    const askedAt = ++choiceNumber;
    fill(result, quiet("Working it out…"));
    const cost = await costNotice(area, pin).finally(() => fill(result));
    if (askedAt !== choiceNumber) return;
    const keepButton = button("Keep the move", () => keep(pin), { class: "primary" });
    fill(result, cost, row(keepButton));
    keepButton.focus();
  }

  const day = h("input", {
    name: "date",
    type: "date",
    min: area.status.today,
    value: dropped?.date ?? tour.date,
    required: true,
  });
  const who = samplerSelect(samplers, { name: "sampler" }, "Whoever is best", dropped?.sampler);
  const choice = form("See the cost", showCost, field("To the day", day), field("By", who));
  choice.addEventListener("input", () => {
    choiceNumber++;
    fill(result);
  });
  dialog(`Move ${stopName(stop)}`, (close) => [
    quiet(`Now on ${dayName(tour.date)} at ${clockTime(stop.start_s)}, with ${samplerNameOf(tour)}.`),
    choice,
    result,
    button("Drop it", close),
  ]);
  if (dropped) setTimeout(() => choice.requestSubmit());
}

/**
 * The day's visits, each to be dragged onto the grid or opened.
 * @param {AreaContext} context
 * @param {Sampler[]} samplers
 * @param {Tour[]} tours
 * @param {Pin[]} pins
 */
export function movableVisits(context, samplers, tours, pins) {
  if (!tours.length) return null;

  /** @param {Tour} tour @param {Stop} stop */
  function chip(tour, stop) {
    const isPinned = pins.some((pin) => String(pin.location) === stop.id && pin.date === tour.date);
    const label = [stopName(stop), isPinned && h("em", {}, " pinned")];
    /** @param {DOMStringMap} [dropped] */
    const open = (dropped) => openMoveDialog(context, samplers, tour, stop, dropped);
    const control = button(label, open, { "aria-label": `Move ${stopName(stop)}` });
    return draggable(control, "[data-date]", (target) => open(target.dataset));
  }

  /** @param {Tour} tour */
  function chipsOf(tour) {
    const chips = tour.stops.filter((stop) => isVisit(stop) && !stop.outcome).map((stop) => chip(tour, stop));
    const name = h("strong", {}, samplerNameOf(tour));
    return h("div", { class: "chips", style: colourStyle(samplers, tour) }, name, chips);
  }

  return [
    quiet(`To move a visit of ${dayName(tours[0].date)}, drag it onto a cell below, or press it.`),
    h("div", { class: "tall" }, tours.map(chipsOf)),
  ];
}
