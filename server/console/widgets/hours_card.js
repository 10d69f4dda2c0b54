// Each person's hours, and evening them out.
import { changeArea } from "../base/api.js";
import { h } from "../base/dom.js";
import { duration } from "../base/format.js";
import { startPlan } from "../base/jobs.js";
import { nameOf } from "../base/names.js";
import { mayPlan } from "../base/session.js";
import { button } from "./controls.js";
import { card, table } from "./layout.js";

/** @param {AreaContext} context @param {Roster} roster */
export function hoursCard({ area, me }, { samplers = [], parts }) {
  const most = Math.max(1, ...samplers.map((one) => one.total_s));
  const isEven = Boolean(area.options?.balance);
  async function toggle() {
    await changeArea(area, (stored) => (stored.options = { ...stored.options, balance: !isEven }));
    await startPlan(area.id);
  }
  return card(
    parts ? "Each person's hours in the latest plan" : "Each person's hours",
    h(
      "div",
      { class: "tall" },
      table(
        ["Sampler", "Hours", "Of their time", "Tours", "Visits"],
        samplers.map((one) => [
          nameOf(one),
          duration(one.total_s),
          [
            h("progress", { class: "share", max: one.available_s || most, value: one.total_s, "aria-hidden": "true" }),
            Boolean(one.available_s) && ` ${Math.round((100 * one.total_s) / Number(one.available_s))}%`,
          ],
          one.tours,
          one.visits,
        ]),
      ),
    ),
    mayPlan(me) &&
      h(
        "div",
        { class: "row title under" },
        button(isEven ? "Stop evening out the loads" : "Even out the loads", toggle),
        h(
          "span",
          { class: "quiet" },
          isEven ? "Plans even them out, for a little more driving." : "Plans now seek only the least time.",
        ),
      ),
  );
}
