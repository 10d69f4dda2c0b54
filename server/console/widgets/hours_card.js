// Each person's hours, and evening them out.
import { changeArea } from "../base/api.js";
import { h } from "../base/dom.js";
import { duration } from "../base/format.js";
import { startPlan } from "../base/jobs.js";
import { nameOf } from "../base/names.js";
import { mayPlan } from "../base/session.js";
import { button } from "./controls.js";
import { card, table } from "./layout.js";

/** A sampler with no limit is held against the busiest. @param {NonNullable<Roster["samplers"]>} samplers */
function hoursTable(samplers) {
  const busiestS = Math.max(1, ...samplers.map((one) => one.total_s));
  const rows = samplers.map((one) => {
    const bar = h("progress", {
      class: "share",
      max: one.available_s || busiestS,
      value: one.total_s,
      "aria-hidden": "true",
    });
    const percent = one.available_s ? ` ${Math.round((100 * one.total_s) / one.available_s)}%` : "";
    return [nameOf(one), duration(one.total_s), [bar, percent], one.tours, one.visits];
  });
  return h("div", { class: "tall" }, table(["Sampler", "Hours", "Of their time", "Tours", "Visits"], rows));
}

/** @param {Area} area */
function balanceSwitch(area) {
  const isBalanced = Boolean(area.options?.balance);
  async function toggle() {
    await changeArea(area, (stored) => (stored.options = { ...stored.options, balance: !isBalanced }));
    await startPlan(area.id);
  }
  const label = isBalanced ? "Stop evening out the loads" : "Even out the loads";
  const state = isBalanced ? "Plans even them out, for a little more driving." : "Plans now seek only the least time.";
  return h("div", { class: "row title under" }, button(label, toggle), h("span", { class: "quiet" }, state));
}

/** @param {AreaContext} context @param {Roster} roster */
export function hoursCard({ area, me }, { samplers = [], parts }) {
  const title = parts ? "Each person's hours in the latest plan" : "Each person's hours";
  return card(title, hoursTable(samplers), mayPlan(me) && balanceSwitch(area));
}
