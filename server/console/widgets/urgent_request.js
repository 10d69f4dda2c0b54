// Sending someone to a site at once.
import { send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { clockTime, dayName } from "../base/format.js";
import { link } from "../base/navigation.js";
import { mayPlan } from "../base/session.js";
import { inPlainWords } from "../base/wording.js";
import { field, form } from "./controls.js";
import { card, notice } from "./layout.js";
import { openRequestsCard } from "./open_requests.js";
import { findSiteId, sitePicker } from "./site_picker.js";

/**
 * @param {Area} area
 * @param {{ slot: Required<Slot> | null, message: string, late: boolean }} answer
 * @param {(id: string) => string} person
 */
function slotNotice(area, { slot, message, late }, person) {
  if (!slot) return notice("bad", `It is stored, but has no slot yet. ${inPlainWords(message)}`);
  return notice(
    late ? "plain" : "good",
    `${person(slot.sampler)} will be there on ${dayName(slot.date)} at ${clockTime(slot.start_s)}. `,
    late && `${inPlainWords(message)} `,
    link({ area: area.id, view: "day", date: slot.date, sampler: slot.sampler }, "See the day"),
  );
}

/** A dispatch key cannot list the sites. @param {AreaContext} context */
function siteField({ area, me }) {
  if (mayPlan(me)) return sitePicker(area, "urgent-sites");
  return field("Site id", h("input", { name: "location", required: true }));
}

/**
 * The form, and the open requests that it adds to.
 * @param {AreaContext} context
 * @param {(id: string) => string} person
 */
export function urgentRequestCards(context, person) {
  const { area, me } = context;
  const { today } = area.status;
  const outcome = h("div");
  const open = h("div", {}, openRequestsCard(context));
  /** @param {Record<string, string>} values */
  async function request({ location, minutes, name, due }) {
    const answer = await send("POST", `${area.path}/requests`, {
      location: mayPlan(me) ? await findSiteId(area, location) : location,
      service_s: Number(minutes) * 60,
      due,
      name: name || undefined,
    });
    fill(outcome, slotNotice(area, answer, person));
    fill(open, openRequestsCard(context));
  }
  const requestForm = form(
    "Send someone",
    request,
    siteField(context),
    field("Minutes on site", h("input", { name: "minutes", type: "number", min: 0, value: 15, required: true })),
    field("What for", h("input", { name: "name" })),
    field("Due by", h("input", { name: "due", type: "date", min: today, value: today, required: true })),
  );
  const about = h("p", {}, "It goes to whoever can take it soonest, and is published at once.");
  return [card("Urgent request", about, requestForm, outcome), open];
}
