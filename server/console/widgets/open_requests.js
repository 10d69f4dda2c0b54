// The urgent requests that are still open.
import { get, getAll, send } from "../base/api.js";
import { addDays } from "../base/dates.js";
import { clockTime, dayName } from "../base/format.js";
import { samplerNameOf, stopName } from "../base/names.js";
import { link, replaceView } from "../base/navigation.js";
import { mayPlan } from "../base/session.js";
import { button } from "./controls.js";
import { ask } from "./dialog.js";
import { badge, card, quiet, table, whenLoaded } from "./layout.js";

const DAYS_SEARCHED = 13;
const DAYS_LISTED = 30;

/** The recent requests that nobody has reported done. @param {Area} area */
async function fetchOpenRequests(area) {
  const { today } = area.status;
  const requests = await getAll(`${area.path}/requests`);
  const recent = requests.filter((one) => (one.due ?? one.earliest ?? today) >= addDays(today, -DAYS_LISTED));
  /** @type {{ items: Visit[] }[]} */
  const reports = await Promise.all(recent.map((one) => get(`${area.path}/visits`, { location: one.id })));
  return recent.filter((_, index) => !reports[index].items.some((visit) => visit.outcome === "done"));
}

/** @param {Area} area @returns {Promise<Tour[]>} */
async function fetchComingTours(area) {
  const { today, roster_id: published } = area.status;
  if (!published) return [];
  const roster = await get(`${area.path}/roster`, { from: today, to: addDays(today, DAYS_SEARCHED), head: "false" });
  return roster.tours;
}

/** @param {Area} area @param {Tour[]} tours @param {string} id of the request */
function plannedSlot(area, tours, id) {
  for (const tour of tours) {
    const stop = tour.stops.find((one) => one.id === id && !one.outcome);
    if (!stop) continue;
    const text = `${dayName(tour.date)} ${clockTime(stop.start_s)}, ${samplerNameOf(tour)}`;
    return link({ area: area.id, view: "day", date: tour.date, sampler: tour.sampler }, text);
  }
  return badge("plain", "Not this fortnight");
}

/** @param {AreaContext} context */
async function openRequests({ area, me, query }) {
  const open = await fetchOpenRequests(area);
  if (!open.length) return quiet("None is open.");
  const tours = await fetchComingTours(area);

  /** @param {any} request */
  function cellsOf(request) {
    const name = stopName({ ...request, kind: "request" });
    async function withdraw() {
      if (!(await ask(`Withdraw ${name}?`, "It leaves the published tours at once.", "Withdraw it"))) return;
      await send("DELETE", `${area.path}/requests/${encodeURIComponent(request.id)}`);
      replaceView(query);
    }
    return [
      name,
      dayName(request.due ?? request.earliest),
      plannedSlot(area, tours, String(request.id)),
      mayPlan(me) && button("Withdraw", withdraw, { "aria-label": `Withdraw ${name}` }),
    ];
  }
  return table(["Request", "Due", "Planned", ""], open.map(cellsOf));
}

/** @param {AreaContext} context */
export const openRequestsCard = (context) => card("Open requests", whenLoaded(openRequests(context)));
