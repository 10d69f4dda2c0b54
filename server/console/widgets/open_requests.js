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

const DAYS_LISTED = 30;

/** The recent requests that are not done. @param {Area} area */
async function fetchOpenRequests(area) {
  const { today } = area.status;
  const requests = await getAll(`${area.path}/requests`);
  const isRecent = (/** @type {any} */ one) => (one.due ?? one.earliest ?? today) >= addDays(today, -DAYS_LISTED);
  return requests.filter((one) => one.state === "planned" || (one.state !== "done" && isRecent(one)));
}

/** @param {Area} area @param {{ date: string, sampler: string, start_s: number } | null} slot */
async function slotLink(area, slot) {
  if (!slot) return badge("plain", "Not planned");
  const { date, sampler } = slot;
  const { tours } = await get(`${area.path}/roster`, { date, sampler, head: "false" });
  const text = `${dayName(date)} ${clockTime(slot.start_s)}, ${tours.length ? samplerNameOf(tours[0]) : sampler}`;
  return link({ area: area.id, view: "day", date, sampler }, text);
}

/** @param {AreaContext} context */
async function openRequests({ area, me, query }) {
  const open = await fetchOpenRequests(area);
  if (!open.length) return quiet("None is open.");

  /** @param {any} request */
  async function cellsOf(request) {
    const name = stopName({ ...request, kind: "request" });
    async function withdraw() {
      if (!(await ask(`Withdraw ${name}?`, "It leaves the published tours at once.", "Withdraw it"))) return;
      await send("DELETE", `${area.path}/requests/${encodeURIComponent(request.id)}`);
      replaceView(query);
    }
    return [
      name,
      dayName(request.due ?? request.earliest),
      await slotLink(area, request.slot),
      mayPlan(me) && button("Withdraw", withdraw, { "aria-label": `Withdraw ${name}` }),
    ];
  }
  return table(["Request", "Due", "Planned", ""], await Promise.all(open.map(cellsOf)));
}

/** @param {AreaContext} context */
export const openRequestsCard = (context) => card("Open requests", whenLoaded(openRequests(context)));
