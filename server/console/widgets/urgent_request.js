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

/** @param {AreaContext} context @param {(id: string) => string} person */
export function urgentRequestCards(context, person) {
  const { area, me } = context;
  const [answer, open] = [h("div"), h("div", {}, openRequestsCard(context))];
  /** @param {Record<string, string>} values */
  async function request({ location, minutes, name, due }) {
    const { slot, message, late } = await send("POST", `${area.path}/requests`, {
      location: mayPlan(me) ? await findSiteId(area, location) : location,
      service_s: Number(minutes) * 60,
      due,
      ...(name && { name }),
    });
    fill(
      answer,
      slot
        ? notice(
            late ? "plain" : "good",
            `${person(slot.sampler)} will be there on ${dayName(slot.date)} at ${clockTime(slot.start_s)}. `,
            late && `${inPlainWords(message)} `,
            link({ area: area.id, view: "day", date: slot.date, sampler: slot.sampler }, "See the day"),
          )
        : notice("bad", `It is stored, but has no slot yet. ${inPlainWords(message)}`),
    );
    fill(open, openRequestsCard(context));
  }
  return [
    card(
      "Urgent request",
      h("p", {}, "It goes to whoever can take it soonest, and is published at once."),
      form(
        "Send someone",
        request,
        mayPlan(me)
          ? sitePicker(area, "urgent-sites")
          : field("Site id", h("input", { name: "location", required: true })),
        field("Minutes on site", h("input", { name: "minutes", type: "number", min: 0, value: 15, required: true })),
        field("What for", h("input", { name: "name" })),
        field(
          "Due by",
          h("input", { name: "due", type: "date", min: area.status.today, value: area.status.today, required: true }),
        ),
      ),
      answer,
    ),
    open,
  ];
}
