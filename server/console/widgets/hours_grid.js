// Samplers by days, shaded by how full each day is.
import { isWithin, weekday, WEEKDAYS } from "../base/dates.js";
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

/** @param {Sampler} sampler @param {string} date @param {Disruption[]} disruptions */
function isAwayOn(sampler, date, disruptions) {
  const reported = disruptions.filter((one) => one.kind === "sampler_absent" && String(one.sampler) === sampler.id);
  return [...(sampler.absences ?? []), ...reported].some((absence) => isWithin(absence, date));
}

/** @param {Sampler} sampler @param {string} date */
const worksOn = (sampler, date) => (sampler.weekdays ?? WEEKDAYS).includes(WEEKDAYS[weekday(date)]);

/** As in "7:05", to the nearest minute. @param {Tour} tour */
const hoursAndMinutes = (tour) => clockTime(tour.duration_s + 30).replace(/^0/, "");

/**
 * A cell's class, its text, and what a screen reader says of it.
 * @param {{ tour?: Tour, isAway: boolean, isWorkingDay: boolean, fullDayS: number }} day
 */
function cellLook({ tour, isAway, isWorkingDay, fullDayS }) {
  if (isAway && tour) return { shade: "away", text: "away !", spoken: `${duration(tour.duration_s)}, away` };
  if (isAway) return { shade: "away", text: "away", spoken: "away" };
  if (!tour) return { shade: isWorkingDay ? "load0" : "off", text: "", spoken: "no tour" };
  const quarters = Math.min(Math.ceil((4 * tour.duration_s) / fullDayS), 4);
  return { shade: `load${quarters}`, text: hoursAndMinutes(tour), spoken: duration(tour.duration_s) };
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
    const { shade, text, spoken } = cellLook({
      tour: byCell.get(date + sampler.id),
      isAway: isAwayOn(sampler, date, disruptions),
      isWorkingDay: worksOn(sampler, date) && !holidays.includes(date),
      fullDayS: sampler.tour_limit_s ?? longest,
    });
    const label = `${nameOf(sampler)}, ${dayName(date)}: ${spoken}`;
    return h("td", { class: shade }, cellLink(row, column, sampler.id, text, label));
  }

  /** @param {string} date @param {number} column */
  function dateHeading(date, column) {
    const text = dayName(date, { weekday: "short", day: "numeric" });
    return h("th", { scope: "col" }, cellLink(0, column, undefined, text, `${dayName(date)}, everyone`));
  }

  /** @param {Sampler} sampler @param {number} index */
  function samplerCells(sampler, index) {
    const cells = dates.map((_, column) => cell(sampler, index + 1, column));
    return h("tr", {}, h("th", { scope: "row" }, nameOf(sampler)), cells);
  }

  const head = h("thead", {}, h("tr", {}, h("td"), dates.map(dateHeading)));
  const body = h("tbody", {}, samplers.map(samplerCells));
  return h("div", { class: "scroll" }, h("table", { class: "grid", onkeydown: moveFocus }, head, body));
}
