// Samplers by days, shaded by how full each day is.
import { weekday, WEEKDAYS } from "../base/dates.js";
import { h } from "../base/dom.js";
import { clockTime, dayName, duration } from "../base/format.js";
import { nameOf } from "../base/names.js";
import { link } from "../base/navigation.js";

/** @type {Record<string, [number, number]>} */
const STEPS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

/** The grid is one tab stop, and the arrow keys move within it. @param {KeyboardEvent} event */
function moveFocus(event) {
  const [, row, column] = /** @type {HTMLElement} */ (event.target).id.split("-").map(Number);
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  document.getElementById(`cell-${row + step[0]}-${column + step[1]}`)?.focus();
}

/**
 * @param {Query} query of the present view
 * @param {{ dates: string[], samplers: Sampler[], tours: Tour[], disruptions: Disruption[], holidays: string[] }} shown
 */
export function hoursGrid(query, { dates, samplers, tours, disruptions, holidays }) {
  const byCell = new Map(tours.map((tour) => [tour.date + tour.sampler, tour]));
  const longest = Math.max(1, ...tours.map((tour) => tour.duration_s));
  const chosenRow = samplers.findIndex((sampler) => sampler.id === query.sampler) + 1;

  /**
   * @param {number} row
   * @param {number} column
   * @param {string | undefined} sampler
   * @param {Child} text
   * @param {string} label
   */
  function cellLink(row, column, sampler, text, label) {
    const isChosen = row === chosenRow && dates[column] === query.date;
    return link({ ...query, date: dates[column], sampler }, text, {
      id: `cell-${row}-${column}`,
      tabindex: isChosen ? 0 : -1,
      "aria-current": isChosen && "true",
      "aria-label": label,
      "data-date": dates[column],
      "data-sampler": sampler,
      draggable: "false",
    });
  }

  /** @param {Sampler} sampler @param {number} row @param {number} column */
  function cell(sampler, row, column) {
    const date = dates[column];
    const tour = byCell.get(date + sampler.id);
    const absences = [
      ...(sampler.absences ?? []),
      ...disruptions.filter((one) => one.kind === "sampler_absent" && String(one.sampler) === sampler.id),
    ];
    const isAway = absences.some((span) => span.from <= date && date <= span.to);
    const load = tour ? tour.duration_s / (sampler.tour_limit_s ?? longest) : 0;
    const isOff =
      !tour && (holidays.includes(date) || !(sampler.weekdays ?? WEEKDAYS).includes(WEEKDAYS[weekday(date)]));
    const state = [tour && duration(tour.duration_s), isAway && "away"].filter(Boolean).join(", ") || "no tour";
    return h(
      "td",
      { class: isAway ? "away" : isOff ? "off" : `load${Math.min(Math.ceil(load * 4), 4)}` },
      cellLink(
        row,
        column,
        sampler.id,
        isAway ? `away${tour ? " !" : ""}` : tour ? clockTime(tour.duration_s + 30).replace(/^0/, "") : "",
        `${nameOf(sampler)}, ${dayName(date)}: ${state}`,
      ),
    );
  }

  return h(
    "div",
    { class: "scroll" },
    h(
      "table",
      { class: "grid", onkeydown: moveFocus },
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          h("td"),
          dates.map((date, column) =>
            h(
              "th",
              { scope: "col" },
              cellLink(
                0,
                column,
                undefined,
                dayName(date, { weekday: "short", day: "numeric" }),
                `${dayName(date)}, everyone`,
              ),
            ),
          ),
        ),
      ),
      h(
        "tbody",
        {},
        samplers.map((sampler, index) =>
          h(
            "tr",
            {},
            h("th", { scope: "row" }, nameOf(sampler)),
            dates.map((_, column) => cell(sampler, index + 1, column)),
          ),
        ),
      ),
    ),
  );
}
