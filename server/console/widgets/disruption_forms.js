// Reporting an absence, a closure, shorter days or slower roads.
import { send } from "../base/api.js";
import { checkDateOrder } from "../base/dates.js";
import { h } from "../base/dom.js";
import { startPlan } from "../base/jobs.js";
import { replaceView } from "../base/navigation.js";
import { field, form } from "./controls.js";
import { card } from "./layout.js";
import { samplerSelect } from "./sampler_select.js";
import { findSiteId, sitePicker } from "./site_picker.js";

/** @param {string} today */
function dateFields(today) {
  const from = h("input", { name: "from", type: "date", value: today, required: true });
  const to = h("input", { name: "to", type: "date", value: today, required: true });
  // Until it is chosen, the last day follows the first.
  const follow = () => (to.value = from.value);
  from.addEventListener("input", follow);
  to.addEventListener("input", () => from.removeEventListener("input", follow));
  return [field("From", from), field("To", to)];
}

/** @param {Area} area @param {string} kind @param {Record<string, string>} values of a form */
async function disruptionFrom(area, kind, { hours, percent, location, ...values }) {
  checkDateOrder(values.from, values.to);
  if (values.to < area.status.today)
    throw new Error("Those days have passed. Check the dates, or mark their visits as missed under Day sheets.");
  /** @type {Record<string, string | number>} */
  const disruption = { kind, ...Object.fromEntries(Object.entries(values).filter(([, value]) => value)) };
  if (location) disruption.location = await findSiteId(area, location);
  if (hours) disruption.tour_limit_s = Math.round(Number(hours) * 3600);
  if (percent) disruption.factor = 1 + Number(percent) / 100;
  return disruption;
}

/** @param {AreaContext} context @param {Sampler[]} samplers */
export function disruptionCards({ area, query }, samplers) {
  /** @param {string} kind @returns {(values: Record<string, string>) => Promise<void>} */
  const reportAndPlan = (kind) => async (values) => {
    await send("POST", `${area.path}/disruptions`, await disruptionFrom(area, kind, values));
    const mendsItself = area.replan_on_change && area.status.roster_id;
    if (mendsItself) replaceView({ ...query, done: "It is recorded, and the roster is being mended." });
    else await startPlan(area.id);
  };
  const dates = () => dateFields(area.status.today);
  const who = () => field("For", samplerSelect(samplers, { name: "sampler" }, "Everyone"));
  return [
    card(
      "Absence",
      form(
        "Report and re-plan",
        reportAndPlan("sampler_absent"),
        field("Sampler", samplerSelect(samplers, { name: "sampler" })),
        dates(),
        field("Since, if earlier today", h("input", { name: "from_time", type: "time" })),
      ),
    ),
    card(
      "Site closed",
      form("Close and re-plan", reportAndPlan("location_closed"), sitePicker(area, "closed-sites"), dates()),
    ),
    h(
      "details",
      { class: "card" },
      h("summary", {}, h("h2", {}, "Shorter days or slower roads")),
      form(
        "Shorten and re-plan",
        reportAndPlan("tour_shortened"),
        who(),
        dates(),
        field("Hours a day", h("input", { name: "hours", type: "number", step: "any", min: 0.25, required: true })),
      ),
      form(
        "Slow down and re-plan",
        reportAndPlan("travel_slower"),
        who(),
        dates(),
        field("Drives take longer by, %", h("input", { name: "percent", type: "number", min: 1, required: true })),
      ),
    ),
  ];
}
