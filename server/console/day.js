// The day sheets of an area, for its scheduler and dispatch.
import { get, getAll } from "./api.js";
import { button, field, go, h, notice } from "./dom.js";
import { longDayName } from "./format.js";
import { samplerChoice, samplersOf } from "./names.js";
import { Outbox } from "./outbox.js";
import { rosterPath, stepLink } from "./roster.js";
import { daySheets } from "./sheet.js";

/** @param {AreaContext} context */
export async function dayView(context) {
  const {
    area,
    query: { sampler, date = area.status.today },
  } = context;
  const query = { ...context.query, date };
  const isPublished = [area.status.roster_id, undefined].includes(context.query.roster);
  if (isPublished && !area.status.roster_id)
    return [h("h1", {}, "Day sheets"), notice("plain", "No roster is published yet.")];
  /** @type {[Roster, Sampler[], Visit[]]} */
  const [roster, samplers, reports] = await Promise.all([
    get(rosterPath(context), { date, sampler, head: "false" }),
    samplersOf(context),
    getAll(`${area.path}/visits`, { date }),
  ]);
  const sheets = daySheets(Outbox.of(area.path), date, context.signal);
  sheets.show(roster.tours, isPublished && date <= area.status.today ? reports : null);
  const who = samplerChoice(samplers, { id: "who" }, "Everyone", sampler);
  who.addEventListener("change", () => go({ ...query, sampler: who.value }));
  return [
    h("h1", {}, longDayName(date), !isPublished && " (not in force)"),
    h(
      "div",
      { class: "row screen" },
      field("Sampler", who),
      stepLink(query, "day-before", "‹ Day", -1),
      stepLink(query, "day-after", "Day ›", 1),
      button("Print", () => print()),
    ),
    sheets.element,
  ];
}
