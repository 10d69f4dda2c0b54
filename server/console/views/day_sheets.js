// The day sheets of an area, for its scheduler and dispatch.
import { get, getAll } from "../base/api.js";
import { h } from "../base/dom.js";
import { longDayName } from "../base/format.js";
import { go } from "../base/navigation.js";
import { Outbox } from "../base/outbox.js";
import { rosterPath } from "../base/rosters.js";
import { fetchSamplers } from "../base/samplers.js";
import { button, field } from "../widgets/controls.js";
import { daySheets } from "../widgets/day_sheets.js";
import { notice } from "../widgets/layout.js";
import { dateStepLink } from "../widgets/paging.js";
import { samplerSelect } from "../widgets/sampler_select.js";

/** @param {AreaContext} context */
export async function daySheetsView(context) {
  const { area } = context;
  const { sampler, date = area.status.today } = context.query;
  const query = { ...context.query, date };
  const isPublished = context.query.roster === undefined || context.query.roster === area.status.roster_id;
  if (isPublished && !area.status.roster_id)
    return [h("h1", {}, "Day sheets"), notice("plain", "No roster is published yet.")];
  /** @type {[Roster, Sampler[], Visit[]]} */
  const [roster, samplers, reports] = await Promise.all([
    get(rosterPath(context), { date, sampler, head: "false" }),
    fetchSamplers(context),
    getAll(`${area.path}/visits`, { date }),
  ]);
  const sheets = daySheets(Outbox.of(area.path), date, context.signal);
  const mayMark = isPublished && date <= area.status.today;
  sheets.show(roster.tours, mayMark ? reports : null);
  const who = samplerSelect(samplers, { id: "who" }, "Everyone", sampler);
  who.addEventListener("change", () => go({ ...query, sampler: who.value }));
  return [
    h("h1", {}, longDayName(date), !isPublished && " (not in force)"),
    h(
      "div",
      { class: "row screen" },
      field("Sampler", who),
      dateStepLink(query, "day-before", "‹ Day", -1),
      dateStepLink(query, "day-after", "Day ›", 1),
      button("Print", () => print()),
    ),
    sheets.element,
  ];
}
