// The urgent requests that are still open.
import { get, getAll, send } from "../base/api.js";
import { addDays } from "../base/dates.js";
import { clockTime, dayName } from "../base/format.js";
import { samplerNameOf, stopName } from "../base/names.js";
import { go, link } from "../base/navigation.js";
import { mayPlan } from "../base/session.js";
import { button } from "./controls.js";
import { ask } from "./dialog.js";
import { badge, card, quiet, table, whenLoaded } from "./layout.js";

const DAYS_SEARCHED = 13;
const DAYS_LISTED = 30;

/** @param {AreaContext} context */
async function openRequests({ area, me, query }) {
  const { today } = area.status;
  const recent = (await getAll(`${area.path}/requests`)).filter(
    (one) => (one.due ?? one.earliest ?? today) >= addDays(today, -DAYS_LISTED),
  );
  const reports = await Promise.all(recent.map((one) => get(`${area.path}/visits`, { location: one.id })));
  const open = recent.filter(
    (_, index) => !reports[index].items.some((/** @type {Visit} */ visit) => visit.outcome === "done"),
  );
  if (!open.length) return quiet("None is open.");
  /** @type {Tour[]} */
  const tours = area.status.roster_id
    ? (await get(`${area.path}/roster`, { from: today, to: addDays(today, DAYS_SEARCHED), head: "false" })).tours
    : [];

  /** @param {any} request */
  function row(request) {
    const name = stopName({ ...request, kind: "request" });
    const isIt = (/** @type {Stop} */ stop) => stop.id === String(request.id) && !stop.outcome;
    const tour = tours.find((one) => one.stops.some(isIt));
    async function withdraw() {
      if (!(await ask(`Withdraw ${name}?`, "It leaves the published tours at once.", "Withdraw it"))) return;
      await send("DELETE", `${area.path}/requests/${encodeURIComponent(request.id)}`);
      go(query, true);
    }
    return [
      name,
      dayName(request.due ?? request.earliest),
      tour
        ? link(
            { area: area.id, view: "day", date: tour.date, sampler: tour.sampler },
            `${dayName(tour.date)} ${clockTime(tour.stops.find(isIt)?.start_s ?? 0)}, ${samplerNameOf(tour)}`,
          )
        : badge("plain", "Not this fortnight"),
      mayPlan(me) && button("Withdraw", withdraw, { "aria-label": `Withdraw ${name}` }),
    ];
  }
  return table(["Request", "Due", "Planned", ""], open.map(row));
}

/** @param {AreaContext} context */
export const openRequestsCard = (context) => card("Open requests", whenLoaded(openRequests(context)));
